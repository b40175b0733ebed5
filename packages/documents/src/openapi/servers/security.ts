import { child, entries, isString, type Members, type Node } from "../../core/node.ts";
import { valueOf } from "../../core/site.ts";
import type { Walk } from "../../core/walk.ts";
import { oauthUrlSite } from "../sites.ts";
import { serverVariableNames } from "./visit.ts";

const SCHEME_URLS = ["openIdConnectUrl", "oauth2MetadataUrl"];
const FLOW_URLS = ["authorizationUrl", "deviceAuthorizationUrl", "tokenUrl", "refreshUrl"];

export function visitSecurityScheme(scheme: Node<Members>, walk: Walk): void {
  const flows = walk.references.follow(child(scheme, "flows"));
  const urls = [
    ...SCHEME_URLS.map((key) => child(scheme, key)),
    ...(flows ? entries(flows) : []).flatMap((entry) => {
      const flow = walk.references.follow(entry);
      return flow ? FLOW_URLS.map((key) => child(flow, key)) : [];
    }),
  ];
  const serverVariables = walk.state(serverVariableNames);
  for (const url of urls.filter(isString).filter(({ value }) => value.includes("{"))) {
    walk.afterwards(() => walk.emit(oauthUrlSite, { ...valueOf(url), serverVariables }));
  }
}
