# Where templates stand, and what only looks like one.
clients:
  - rules: [valid-template, valid-template]
    code: 'function a(request) { request("GET /gists/«{id»"); } function b({ request: send }) { send("GET /gists?q=a« »b"); }'
  - rules: [valid-template, valid-template, valid-template]
    code: 'gh.request.endpoint.merge("GET /a« »b"); gh.request.defaults("GET /a« »b"); endpoint.merge("GET /a« »b");'
  - rules: [valid-template]
    code: 'import { Octokit } from "octokit"; class A { constructor() { this.gh = new Octokit(); } get() { this.gh.request("/gists/«{id»"); } }'
  - rules: [no-suspicious-template]
    typescript: true
    code: 'import type { Client } from "openapi-fetch"; class A { constructor(private api: Client<P>) {} get(init) { this.api.GET("/books«{?q}»", init); } }'
  - rules: [valid-template]
    typescript: true
    code: 'import { Octokit } from "@octokit/core"; type Gh = InstanceType<typeof Octokit>; const get = (gh: Gh | undefined) => gh?.request("/a« »b");'
  - rules: [no-suspicious-template]
    code: 'import create from "openapi-fetch"; let api; before(() => { api = create(); }); api.GET("/books«{?q}»", init);'
  - rules: [valid-template, valid-template, valid-template, valid-template]
    code: 'api.GET("/books/«{isbn»", init); api.POST("/books/isbn«}»"); api["/books/«{isbn»"].GET(); api.useQuery("get", "/books/«{isbn»");'

members:
  - rules: [valid-template]
    code: 'import { parse } from "uri-template"; const all = Object.freeze({ books: { one: "/{book«-»id}" } }); parse(all.books.one);'
  - rules: [valid-template]
    code: 'import { parse } from "uri-template"; const all = { one: "/{book«-»id}" }; const { one } = all; parse(one);'
  - rules: [valid-template, valid-template]
    code: 'import { parse } from "uri-template"; class A { one = "/{a«-»b}"; static two = "/{c«-»d}"; m() { parse(this.one); parse(A.two); } }'
  - rules: [valid-template]
    typescript: true
    code: 'import { parse } from "uri-template"; enum Where { One = "/{a«-»b}" } parse(Where.One);'
  - rules: [valid-template, valid-template]
    code: 'import { parse } from "uri-template"; const all = { one: "{a«-»b}" }; parse(all[key]); for (const t of ["{c«-»d}"]) parse(t);'
  - rules: []
    code: 'import { parse } from "uri-template"; const all = { one: "/s{?a" }; all.one += "}"; parse(all.one); const more = { one: "{", ...rest }; parse(more.one);'
  - rules: []
    code: 'import { parse } from "uri-template"; class A { path = "/s{?a"; m() { this.path += "}"; parse(this.path); } }'
  - rules: []
    code: 'const paths = { head: "/s{?a" }; send(paths.head + ",b}"); class A { url = "/s{?a"; m() { return `${this.url}}`; } }'

tables:
  - rules: [valid-template, valid-template]
    code: 'export default { gists: { get: ["GET /gists/«{id»", {}], star: ["PUT /gists/id«}»/star"] } };'
  - rules: [valid-template]
    code: 'export const limits = { "POST /repos/«{owner»/{repo}/issues": 5 };'
  - rules: [valid-template, valid-template]
    code: 'export const ENDPOINTS = { books: { one: "/books/«{n»" } }; const link = { href: "books/«{isbn»" };'
  - rules: [valid-template, valid-template, valid-template]
    code: 'const which = "book://«{n»"; fill("/books/«{n»", { n }); expect(link.href).toBe("/books/«{n»");'
  - rules: []
    code: 'export const routes = ["GET /teams/{enterprise-team}", "GET /users/:name", `GET /users/${name}`, "GET /a/{id:[0-9]{3}}"];'
  - rules: [valid-template, valid-template, valid-template]
    code: 'f("/shops/«{shop»/{isbn}"); f("/shops/«{shop»/books"); useBook("/books/«{isbn»");'

schemas:
  - rules: [valid-template, valid-template]
    code: 'const link = { type: "string", format: "uri-template", default: "«{isbn»", examples: ["/a", "/{book«-»id}"] };'
  - rules: [valid-template]
    code: 'const links = { type: "array", items: { format: "uri-template" }, default: ["/a« »b"] };'
  - rules: []
    code: 'const a = { format: "uri-template", description: "Like {id" }; const b = { format: "regex", default: "a{" }; const c = { not: { format: "uri-template", const: "{" } };'

lookalikes:
  - rules: []
    code: 'console.log("GET /books/{isbn"); logger.child().info("GET /books/{isbn}{?sort-by}"); debug("book://{isbn"); throw new Error("GET /a/{b}/{c");'
  - rules: []
    code: 'describe("GET /books/{isbn", () => { it.each(rows)("PUT /books/{isbn}{?dry-run}", run); }); const row = { title: "GET /books/{isbn" };'
  - rules: []
    code: 'socket.write("GET /a{b HTTP/1.1\r\n\r\n"); request("GET /a{b HTTP/1.1"); const raw = "GET /a{b HTTP/1.0"; note("GET /books/{isbn} failed with {");'
  - rules: []
    code: 'const invalidRoutes = ["GET /books/{isbn"]; it("rejects an unclosed brace", () => { try { new UriTemplate("/{a"); } catch {} }); expect(() => add({ uriTemplate: "n://{a" })).to.throw();'
  - rules: []
    code: 'request("GET ready now"); request("some text"); endpoint("books/{isbn}");'
  - rules: []
    code: 'assert.ok(done, "GET /books/{isbn"); client.request("GET books/all");'
  - rules: []
    code: 'describe("previewTemplate", () => it("gives back what it cannot parse", () => show("n://{a")));'
  - rules: [valid-template, valid-template]
    code: 'it("lists a template", () => show("n://«{a»")); it("reports a template error", () => octokit.request("GET /«{a»"));'
  - rules: []
    code: 'import { join } from "node:path"; import fg from "fast-glob"; join("/books/{isbn"); fg("/books/{isbn"); f("/src/{lib,test");'
