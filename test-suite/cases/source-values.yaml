# Values that a template loses, and values that cannot be judged.
none-given:
  - rules: [template-variables]
    code: 'octokit.request(«"GET /gists/{gist_id}"»);'
  - rules: [template-variables]
    code: 'octokit.paginate(«"GET /users/{name}/gists"», (page) => page.data);'
  - rules: [template-variables]
    code: 'const { request } = octokit; request(«"GET /gists/{gist_id}"»);'
  - rules: [template-variables]
    code: 'import { parse } from "uri-template"; parse("/books/{isbn}").«expand»();'
  - rules: [template-variables, template-variables]
    code: 'api.GET(«"/books/{isbn}"»); api.PUT(«"/books/{isbn}"», { body });'
  - rules: [template-variables]
    code: 'api.GET("/books/{isbn}", { params: { query: { «isbn», lang } } });'
  - rules: [template-variables]
    code: 'api.GET("/shops/{shop}/{isbn}", { params: { path: { shop }, query: { «isbn» } } });'
  - rules: [template-variables]
    code: 'api.GET("/books/:isbn", { params: { path: { «isbn» } } });'
  - rules: []
    code: 'octokit.request("GET /gists{/gist_id}"); octokit.request("GET /gists/{id}", ...more); octokit.request("GET /gists/{id}", values); octokit.request.endpoint.merge("GET /gists/{id}");'
  - rules: []
    code: 'export const get = (request) => request("GET /orgs/{org}"); router.GET("/books/{isbn}", { schema });'
  - rules: []
    code: 'import create from "openapi-fetch"; const c = create(); c.GET("/b/{id}", init); c.GET("/b/{id}", { ...init }); c.GET("/b/{id}", { params }); c.GET("/b/{id}", { params: { ...p, query: { id } } });'

spelling:
  - rules: [template-variables]
    code: 'import { expand } from "uri-template-lint"; expand("/books{?%24top}", { «$top» });'
  - rules: [template-variables]
    never: "Did you mean"
    code: 'import { parseTemplate } from "url-template"; parseTemplate("/books{?in%2Dstock}").expand({ «"in-stock"»: true });'
  - rules: [template-variables]
    code: 'import T from "uri-templates"; T("/books{?filter%5Byear%5D}").fill({ ...(year ? { «filterYear»: year } : {}) });'
  - rules: [template-variables]
    code: 'import T from "uri-templates"; T("/books{?filter%5Byear%5D}").fill({ «filter»: { year } });'
  - rules: [template-variables]
    code: 'import { parse } from "uri-template"; parse("/{book.shop}/{book.isbn}").expand({ «book» });'
  - rules: [template-variables]
    code: 'octokit.request("GET /gists{?per_page}", { «perPage»: 5, since });'
  - rules: [template-variables]
    code: 'import { parse } from "uri-template"; const values = { «isbm» }; parse("/{isbn}").expand(values);'
  - rules: [template-variables]
    code: 'import { parse } from "uri-template"; class A { #t = parse("/{isbn}"); url() { return this.#t.expand({ «id» }); } }'
  - rules: [template-variables]
    code: 'import { parse } from "uri-template"; const all = { book: parse("/{isbn}") }; all.book.expand({ «id» });'
  - rules: []
    code: 'import { parse } from "uri-template"; const t = parse("/{book.isbn}{?a}"); t.expand({ "book.isbn": 1, ...(a && { a }) }); t.expand({ b, ...(a && more) });'
  - rules: []
    code: 'import { parse } from "uri-template"; const v = {}; v.isbn = 1; const w = {}; complete(w); parse("/{isbn}").expand(v); parse("/{isbn}").expand(w);'
  - rules: []
    code: 'import { parse } from "uri-template-lint"; parse("/{shop}").joinPath("{isbn}").expand({ shop, isbn });'
  - rules: []
    code: 'const routes = { a: "GET /{a}", b: "GET /{b}" }; octokit.request(routes[kind], { a });'
  - rules: [template-variables]
    code: 'export const get = (request) => request("GET /gists/{gist_id}", { «gist_ids», page });'

encoded-twice:
  - rules: [template-variables]
    code: 'octokit.request("GET /repos/{owner}/{repo}/labels/{label}", { ...repo, label: «encodeURIComponent(text)» });'
  - rules: [template-variables]
    code: 'const q = encodeURIComponent(words); octokit.request("GET /search/code", { q: «`${q}+in:file`» });'
  - rules: [template-variables]
    code: 'import { parseTemplate } from "url-template"; parseTemplate("/books{?tag*}").expand({ tag: «tags.map(encodeURIComponent)» });'
  - rules: [template-variables]
    code: 'api.GET("/books/{title}", { params: { path: { title: «encodeURI(title)» } } });'
  - rules: []
    code: 'octokit.request("GET /raw/{+path}", { path: encodeURIComponent(p) }); octokit.request("POST /gists", { note: encodeURIComponent(n) }); octokit.request("GET /{a}", { a: encodeURIComponent(a), ...more });'
  - rules: []
    code: 'octokit.request("GET /login{?next}", { next: `https://shop.example/?q=${encodeURIComponent(q)}` });'

mcp:
  - rules: [template-variables]
    code: 'import { ResourceTemplate } from "@modelcontextprotocol/server"; const t = new ResourceTemplate("book://{isbn}", {}); s.registerResource("b", t, {}, async (uri, { «id» }) => id);'
  - rules: [template-variables, template-variables]
    code: 'import { ResourceTemplate } from "@modelcontextprotocol/server"; function read(uri, all) { const { «id» } = all; return all.«page»; } s.resource("b", new ResourceTemplate("book://{isbn}", {}), read);'
  - rules: [template-variables]
    code: 'import { ResourceTemplate } from "@modelcontextprotocol/server"; new ResourceTemplate("book://{isbn}", { list: undefined, complete: { «id»: () => [] } });'
  - rules: [template-variables]
    code: 'mcp.addResourceTemplates([{ uriTemplate: "book://{isbn}", async load({ «id» }) {} }]);'
  - rules: [template-variables]
    code: 'mcp.addResourceTemplate({ uriTemplate: "book://{isbn}", arguments: [{ name: «"id"» }], load: ({ id }) => id });'
  - rules: [template-variables, template-variables]
    code: 'app.resource("book://{isbn}", {}, { «id»: schema }, (uri, { «page» }) => page);'
  - rules: [template-variables]
    typescript: true
    code: 'class B { @ResourceTemplate({ uriTemplate: "book://{isbn}" }) read(@Ctx() { log }, @Payload() { uri, «id» }) {} }'
  - rules: [no-suspicious-template]
    typescript: true
    code: 'import { Resource as R } from "@rekog/mcp-nest"; class B { @R({ name: "b", uri: "book://«{isbn}»" }) read() {} }'
  - rules: [no-suspicious-template, no-suspicious-template, no-suspicious-template]
    code: 'mcp.addResource({ uri: "book://«{isbn}»" }); s.resource("b", "book://«{isbn}»", () => 1); const list = { resources: [{ uri: "book://«{isbn}»", name: "b" }] };'
  - rules: []
    code: 'import { ResourceTemplate as T } from "@modelcontextprotocol/server"; const read = (uri, { a, b }) => a ?? b; s.resource("a", new T("n://{a}", {}), read); s.resource("b", new T("m://{b}", {}), read); s.resource("c", new T("o://{c}{?d}", {}), (uri, { c, d, ...rest }) => c);'
  - rules: []
    code: 'client.complete({ ref: { type: "ref/resource", uri: "book://{isbn}" } }); app.resource("books", options, () => 1);'

numbers:
  - rules: []
    code: "for (let n = 1; n <= last; n += 1) octokit.request(`GET /gists?page=${n}&next=${n + 1}`);"
  - rules: []
    code: "items.map((item, at) => ({ uriTemplate: `n://${at}/${items.length}/${Date.now()}/{id}` }));"
  - rules: []
    code: 'let page = 0; while (page++ < 9) octokit.request(`GET /a/${page}`); for (const kind of ["a", "b"]) octokit.request(`GET /${kind}`);'
  - rules: []
    typescript: true
    code: "const get = (id: number) => octokit.request(`GET /gists/${id}`);"
  - rules: [no-interpolation, no-interpolation]
    code: "for (const name of names) octokit.request(`GET /users/«${name}»`); names.map((name) => octokit.request(`GET /users/«${name}»`));"
