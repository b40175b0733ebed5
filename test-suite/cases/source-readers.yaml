# Who reads a template decides what is wrong with it. No message may hold the text of `never`.
azure:
  - rules: []
    code: 'expandUrlTemplate("/vaults/{vault-name}{/key-version}{?api-version,$top}", { "vault-name": v, "key-version": k, "api-version": a, $top: 5 });'
  - rules: []
    code: '(0, helper.expandUrlTemplate)("/runs/{run-id}:cancel{?api%2Dversion}", { "run-id": id, "api%2Dversion": a }, { allowReserved: raw });'
  - rules: [valid-template]
    never: "vault_name"
    code: 'expandUrlTemplate("/vaults/«{vault-name»/keys{?api-version}", values);'
  - rules: [template-variables]
    code: 'expandUrlTemplate("/vaults{?api%2Dversion}", { «"api-version"»: a });'
  - rules: [template-variables]
    code: 'expandUrlTemplate("/vaults/{vault-name}", { «vaultName»: v });'
  - rules: []
    code: 'expandUrlTemplate("/blobs/{name}", { name: encodeURIComponent(n) }, { allowReserved: true });'

unknown:
  - rules: [no-suspicious-template]
    code: 'fillIn("/vaults/{vault«-»name}/keys{?api-version}");'
  - rules: [no-suspicious-template]
    code: 'const itemUriTemplate = "items://{item«-»id}";'
  - rules: [no-suspicious-template]
    code: 'fillIn("/vaults{?«$»top,page[size]}");'
  - rules: [no-suspicious-template]
    code: 'const routes = ["GET /vaults{?a,« »b}"];'
  - rules: [valid-template]
    code: 'fillIn("/vaults/{vault-name}«{?api-version»");'
  - rules: [valid-template]
    code: 'import { UriTemplate } from "./uri-template.js"; new UriTemplate("«{+dir»/index");'

known:
  - rules: []
    code: 'import { parseTemplate } from "url-template"; parseTemplate("/books{?sort-by,page[size]}").expand({ "sort-by": s, "page[size]": 5 });'
  - rules: [no-suspicious-template]
    code: 'import { parseTemplate } from "url-template"; parseTemplate("/old« »books/{id}");'
  - rules: [valid-template]
    code: 'import { parse } from "uri-template"; parse("/books{?sort«-»by}");'
  - rules: [no-suspicious-template]
    code: 'import { ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js"; new ResourceTemplate("book://{book«-»id}", {});'
  - rules: [valid-template]
    code: 'import { McpServer } from "mcp-lite"; new McpServer(info).tool("t", t).resource("book://«{+path}»", {}, read);'
  - rules: [valid-template]
    code: 'mcp.addResourceTemplate({ uriTemplate: "book://{id«?»}", name: "book" });'

octokit:
  - rules: [valid-template]
    never: "%20"
    code: 'octokit.request("POST «repos»/{owner}/{repo}/forks", { owner, repo });'
  - rules: [valid-template]
    code: 'github.request("GET «hooks»/{id}", { id });'
  - rules: [valid-template]
    never: "%20"
    code: 'client.paginate("«GET»/users/{name}/gists", { name });'
  - rules: [valid-template]
    never: "%20"
    code: 'octokit.request("GET « »/meta");'
  - rules: [valid-template]
    code: 'octokit.request("«GET»\t/meta");'
  - rules: [valid-template]
    code: 'octokit.request("«rate_limit»");'
  - rules: []
    code: 'import { Octokit } from "octokit"; new Octokit({ baseUrl: "https://git.example/api/v3/" }).request("GET meta");'
  - rules: []
    code: 'octokit.request("POST https://uploads.example/a{?name}", { name }); octokit.request("POST {origin}/a", { origin }); octokit.request(`GET ${base}meta`);'
  - rules: [valid-template, valid-template]
    code: 'github.request("GET «user»/repos"); octokit.request({ method: "GET", url: "«user»/repos" });'
