# Source code with every report of the recommended ESLint config. The format is in ../README.md.
libraries:
  - {
      rules: [valid-template],
      code: 'import { parseTemplate as t } from "url-template"; t("/books/«{isbn»");',
    }
  - { rules: [valid-template], code: 'require("url-template").parse("/«{a»");' }
  - { rules: [valid-template], code: 'const T = `/s{?a,« »b}`; require("uri-templates")(T);' }
  - { rules: [valid-template], code: 'import T from "uri-templates"; new T("«{a»");' }
  - { rules: [valid-template], code: 'new UriTemplate("«{a»");' }
  - {
      rules: [valid-template],
      code: 'import * as t from "uri-template"; t.parse("«{a»"); t.parseRule("{a", "x");',
    }
  - {
      rules: [valid-template],
      typescript: true,
      code: 'import t = require("uritemplate"); t.parse("«{a»");',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'import X from "uri-template-lite"; new X("«{a»"); X.expand("«{b»", v);',
    }
  - {
      rules: [valid-template],
      code: 'const { parseTemplate: p, isUrlTemplate } = await import("url-templates"); p("«{a»"); isUrlTemplate("/a{?b");',
    }
  - {
      rules: [valid-template],
      code: 'import { StdUriTemplate } from "@std-uritemplate/std-uritemplate"; StdUriTemplate.expand("«{a»", v);',
    }
  - {
      rules: [valid-template],
      code: 'import { expandPartial } from "@hyperjump/uri-template"; expandPartial("«{a»", v);',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'import URI from "urijs"; import T from "urijs/src/URITemplate.js"; T("«{a»"); URI.expand("«{b»", v); URI("{c");',
    }
  - {
      rules: [valid-template],
      code: 'const x = __importDefault(require("rfc6570-expand")); (0, x.init)("«{a»");',
    }
  - {
      rules: [valid-template],
      code: 'import { UriTemplateMatcher as M } from "uri-template-matcher"; const m = new M(); m.add("«{a»");',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'import t from "traverson"; t.jsonHal.from("«{a»").follow("{rel"); t.newRequest().from("«{b»");',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'import { RequestInformation as R } from "@microsoft/kiota-abstractions"; const r = new R("GET", "«{a»"); r.urlTemplate = "«{b»";',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'import { matchAll, parse } from "uri-template-lint"; parse("/a").joinPath("«{b»"); matchAll(["/a", "«{c»"], uri);',
    }
  - {
      rules: [],
      code: 'import { isValid as ok, parse } from "@uri-template-lint/validator"; const T = "/a{?b"; ok(T); parse("{!a}", { reservedOperators: true });',
    }
  - { rules: [], code: 'import { parse } from "node:path"; parse("/a/{b");' }
  - {
      rules: [],
      code: 'import { parse } from "uri-template"; export const f = (parse) => parse("/a/{b");',
    }
  - { rules: [], code: 'let { parse } = require("uri-template"); parse = JSON.parse; parse("{a");' }
  - {
      rules: [],
      code: 'import { parse } from "uri-template"; expect(() => parse("/a{?b")).toThrow(); assert.throws(() => parse("{"));',
    }
  - {
      rules: [valid-template],
      code: 'import { parse } from "uri-template"; expect(() => parse("«{a»")).not.toThrow();',
    }

marks:
  - {
      rules: [valid-template],
      code: 'export const link = { href: "/o{?sort«-»by}", templated: true };',
    }
  - { rules: [valid-template], code: 'const SEARCH_URI_TEMPLATE = "/s/" + "«{q»";' }
  - {
      rules: [valid-template],
      typescript: true,
      code: 'export declare const UsersRequestBuilderUriTemplate = "{+baseurl}/{user«-»id}";',
    }
  - {
      rules: [valid-template, valid-template],
      code: 'class A { hrefTemplate = "«{a»"; m() { this.uriTemplate = "«{b»"; } }',
    }
  - { rules: [valid-template], code: 'const where = /* uri-template */ "/a/id«}»";' }
  - { rules: [valid-template], code: 'f(/** uri-template */ `/a/` + "«{b»");' }
  - { rules: [valid-template], code: "uriTemplate`/a/«{b»`;" }
  - { rules: [no-suspicious-template], code: '<Link uriTemplate="/a«\»b" />;' }
  - { rules: [], code: 'export const link = { href: "/o/{sort-by}" };' }
  - {
      rules: [],
      code: 'export const tiles = { urlTemplate: "https://{s}.example.org/{z}/{x}/{-y}.png" };',
    }
  - {
      rules: [],
      code: 'const labels = { uriTemplate: "URI template", invalidUriTemplate: "/a{?b" }; const URI_TEMPLATE = "^(?:[^{]|x)*$";',
    }

shapes:
  - {
      rules: [valid-template],
      code: 'const where = "http://example.com/dictionary/{term:1}/«{term»";',
    }
  - { rules: [valid-template], code: 'fetchLink("/search«{?q»");' }
  - { rules: [no-suspicious-template], code: "const where = `${base}/jobs{?sort«-»by}`;" }
  - { rules: [no-suspicious-template], code: 'const where = "/s?x=1{«?»b}";' }
  - {
      rules: [],
      code: 'app.get("/user{/:id}", h); glob("/src/**/*.{js,ts}"); const page = "https://example.org/{{slug}}";',
    }
  - {
      rules: [],
      code: 'f("/a/{b"); f("/s?q={\"a\":{\"b\":1}}"); f("/src/{a,b}/{c"); f("/{z}/{x}/{y"); f("/a/{b}/ and then {c");',
    }
  - {
      rules: [],
      code: 'new RegExp("/a{?b"); f("/^a{?b$/"); text.replace("/a{?b", ""); isValid("/a{?b"); sql`/a{?b`;',
    }
  - {
      rules: [],
      code: 'let a = "/s{?q"; a += "}"; const b = "/s{?q"; f(b + rest); f(["/s{?q", "}"].join(""));',
    }
  - {
      rules: [],
      code: 'f("https://example.org/{a}?filter={where:{id:1},limit:1}"); f("/{a}/{id:[0-9]{3}}"); f("/{a}/{b,{c,d}}");',
    }

values:
  - {
      rules: [valid-template],
      typescript: true,
      code: 'const a = { uriTemplate: ("/«{a»" as const) satisfies string };',
    }
  - {
      rules: [no-suspicious-template],
      code: 'const a = { uriTemplate: "\x2f\u0061\u{1F600}\/«\t»" };',
    }
  - { rules: [no-suspicious-template], code: "const a = { uriTemplate: '/a\\\n/{b«-»c}' };" }
  - { rules: [valid-template], code: 'const a = { uriTemplate: "/a/«{b" + "c»" };' }
  - { rules: [valid-template], code: 'const a = { uriTemplate: flag ? "/{a}" : "/«{b»" };' }
  - {
      rules: [valid-template],
      code: 'import { parse } from "uri-template"; const T = "/«{a»"; parse(T); parse(T);',
    }
  - { rules: [valid-template], code: 'const a = { uriTemplate: base + "/users/id«}»" };' }
  - {
      rules: [],
      code: 'import { parse } from "uri-template"; const HEAD = "/a{?x"; parse(HEAD + ",y}"); parse(`${HEAD}}`);',
    }
  - {
      rules: [],
      code: 'const a = { uriTemplate: `/a{?${names.join(",")}}` }; const b = { uriTemplate: open + "id}" + "%" + hex + "{" + rest };',
    }
  - {
      rules: [],
      code: 'const a = { uriTemplate: `/a{?x,${b},y,${c}}` }; const d = { uriTemplate: "/a" + query + "/{id}{&more}" };',
    }

octokit:
  - { rules: [valid-template], code: 'octokit.request("GET /repos/«{owner»/{repo}");' }
  - { rules: [valid-template], code: 'this.client.paginate.iterator("GET /r{?a,« »b}");' }
  - {
      rules: [valid-template],
      code: 'import { request } from "@octokit/request"; request("get /search?q=a« »b");',
    }
  - {
      rules: [valid-template],
      code: 'import { endpoint } from "@octokit/endpoint"; endpoint({ method: "GET", url: "/a b/«{c»" });',
    }
  - {
      rules: [valid-template],
      code: 'import { composePaginateRest as all } from "@octokit/plugin-paginate-rest"; all(o, "/«{a»");',
    }
  - {
      rules: [no-suspicious-template],
      code: 'octokit.request("GET /search/issues?q=label«:bug»");',
    }
  - {
      rules: [no-interpolation],
      code: "export const f = (name) => octokit.request(`GET /users/«${name}»/repos`);",
    }
  - {
      rules: [template-variables],
      code: 'octokit.request("GET /repos/{owner}/{repo}", «{ owner, per_page: 5 }»);',
    }
  - {
      rules: [template-variables],
      code: 'octokit.request("GET /issues/{issue_number}", { «issueNumber»: 1 });',
    }
  - {
      rules: [],
      code: 'octokit.request("GET /enterprises/{enterprise}/teams/{enterprise-team}", { enterprise: "e", "enterprise-team": "t", per_page: 5 });',
    }
  - {
      rules: [],
      code: 'octokit.request("GET /repos/:owner/:repo/contents?ref=:ref", { owner, repo }); octokit.request("GET /search?q=stars:>5|100%");',
    }
  - {
      rules: [],
      code: 'octokit.request(`${method} ${base}/user`); octokit.request(`GET ${url}`); octokit.request("GET /{owner}", { ...context.repo });',
    }
  - {
      rules: [],
      code: 'import { request } from "@octokit/request"; const mine = request.defaults({ owner }); mine("GET /{owner}/{repo}", { repo });',
    }
  - { rules: [], code: 'socket.request("GET /index.html HTTP/1.1"); http.request("/a/{b");' }

openapi-fetch:
  - { rules: [valid-template], code: 'client.GET("/users/«{id»");' }
  - {
      rules: [valid-template],
      code: 'import create from "openapi-fetch"; create().request("get", "/a«}»");',
    }
  - {
      rules: [valid-template],
      code: 'import { createPathBasedClient as c } from "openapi-fetch"; c()["/«{a»"].GET();',
    }
  - { rules: [no-suspicious-template], code: 'client.GET("/search«{?q}»");' }
  - {
      rules: [template-variables],
      code: 'client.GET("/users/{user-id}", { params: { path: { «userId»: 1 } } });',
    }
  - {
      rules: [],
      code: 'client.GET("/users/{user-id}/{.ext*}", { params: { path: { "user-id": 1, ext } } }); router.GET("/{id:[0-9]{3}}", handler);',
    }

mcp:
  - {
      rules: [valid-template],
      code: 'import { ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js"; new ResourceTemplate("n://d/{id}/{rev«?»}", {});',
    }
  - {
      rules: [no-suspicious-template, no-suspicious-template],
      code: 'import { UriTemplate } from "@modelcontextprotocol/client"; new UriTemplate("n://«{x:3}»«{;y}»{#z}");',
    }
  - {
      rules: [no-suspicious-template],
      code: 'server.registerResource("note", "notes://«{id}»", {}, read);',
    }
  - {
      rules: [template-variables],
      code: 'server.addResourceTemplate({ uriTemplate: "logs://{name}", arguments: [{ name: «"file"» }] });',
    }
  - {
      rules: [],
      code: 'server.registerResource("all", "notes://all", {}, read); server.addResourceTemplate({ uriTemplate: "logs://{name}{;v}", arguments: [{ name: "name" }] });',
    }

interpolation:
  - { rules: [no-interpolation], code: "const a = { uriTemplate: `notes://«${ user.id }»{?q}` };" }
  - { rules: [no-interpolation], code: "const a = { uriTemplate: `${base}/s?q=«${q}»{&page}` };" }
  - {
      rules: [],
      code: 'import { parseTemplate } from "url-template"; export const f = (base) => parseTemplate(`${base}/u/{id}{?page}`).expand({ id: 1 });',
    }
  - {
      rules: [],
      code: 'const v = 2; import { root } from "./root"; const a = { uriTemplate: `https://${host}:${port}/${root}/v${v}/${PREFIX}/${encodeURIComponent(x)}${all ? "{?a}" : ""}` };',
    }
  - { rules: [], typescript: true, code: "type Link = { uriTemplate: `/users/${string}{?page}` };" }

  - {
      rules: [no-interpolation],
      code: "const a = { uriTemplate: `api://v1${itemPath}/«${path}»{?q}` };",
    }

variables:
  - {
      rules: [template-variables],
      code: 'import { parseTemplate } from "url-template"; parseTemplate("/u/{id}{?page}").expand({ «userId»: 1 });',
    }
  - {
      rules: [template-variables, template-variables],
      code: 'import T from "uri-templates"; const t = T("/{a}/{b}{?page}"); t.fill(«{ a }»); t.fill({ a, b, «pages» });',
    }
  - {
      rules: [template-variables],
      code: 'import { expand } from "uri-template-lint"; expand("/{a}", { a, «other» });',
    }
  - {
      rules: [],
      code: 'import { parse } from "uri-template-lint"; const t = parse("/{a}{/b}?c={c}{&%24top}"); t.expand({ a, "%24top": top }); t.expand({ ...all }); t.expand({ __proto__: all }); t.expand({ [key]: 1 }); t.expand(values); t.expandPartial({ b });',
    }
  - {
      rules: [],
      code: 'import { parse } from "uri-template"; parse(base + "/{a}").expand({ a, host }); parse(x ? "/{a}" : "/{b}").expand({ a, b });',
    }
