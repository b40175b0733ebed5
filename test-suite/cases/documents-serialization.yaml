# Parameters and servers against the URL that they must give. See ../README.md.
- name: a parameter twice in one list
  document:
    openapi: 3.0.3
    paths:
      /a:
        parameters: [{ name: q, in: query }, { $ref: "#/components/parameters/Q" }]
        get:
          { parameters: [{ name: q, in: query }, { name: Q, in: query }, { name: q, in: cookie }] }
        put: { parameters: [{ name: ETag, in: header }, { name: etag, in: header }] }
    components: { parameters: { Q: { name: q, in: query } } }
  findings:
    - [parameter-duplicate, /paths/~1a/parameters/1/$ref]
    - [parameter-duplicate, /paths/~1a/put/parameters/1/name]
- name: styles out of place
  document:
    openapi: 3.1.0
    components:
      parameters:
        a: { name: a, in: query, style: simple }
        b: { name: b, in: header, style: deepObject, schema: { type: string } }
        c: { name: c, in: cookie, style: cookie }
        d: { name: d, in: query, style: deepobject }
        e: { name: e, in: path, required: true, style: matrix }
      headers: { f: { style: form }, g: { style: simple } }
  findings:
    - [parameter-style, /components/parameters/a/style]
    - [parameter-style, /components/parameters/b/style]
    - [parameter-style, /components/parameters/c/style]
    - [parameter-style, /components/parameters/d/style]
    - [parameter-style, /components/headers/f/style]
- name: collection formats and objects in 2.0
  document:
    swagger: "2.0"
    parameters:
      a: { name: a, in: path, required: true, type: array, collectionFormat: multi }
      b:
        {
          name: b,
          in: query,
          type: array,
          collectionFormat: multi,
          items: { type: array, collectionFormat: multi },
        }
      c: { name: c, in: formData, type: array, collectionFormat: multi }
      d: { name: d, in: header, type: array, collectionFormat: pipes }
      e: { name: e, in: query, type: object }
      f: { name: f, in: query, type: string, style: matrix }
  findings:
    - [parameter-style, /parameters/a/collectionFormat]
    - [parameter-style, /parameters/b/items/collectionFormat]
    - [parameter-serialization, /parameters/e/type]
- name: the querystring of 3.2
  document:
    openapi: 3.2.0
    paths:
      /a:
        parameters: [{ name: all, in: querystring, content: { text/plain: {} } }]
        get: { parameters: [{ name: all, in: querystring, content: { application/json: {} } }] }
        put: { parameters: [{ name: q, in: query }] }
        post: { parameters: [{ name: more, in: querystring, content: { text/plain: {} } }] }
      /b:
        get: { parameters: [{ name: all, in: querystring, schema: {}, explode: true }] }
        put:
          { parameters: [{ name: all, in: querystring }, { name: c, in: cookie, style: cookie }] }
  findings:
    - [parameter-style, /paths/~1a/put/parameters/0/name]
    - [parameter-style, /paths/~1a/post/parameters/0/name]
    - [parameter-style, /paths/~1b/get/parameters/0/schema]
    - [parameter-style, /paths/~1b/put/parameters/0/in]
- name: serialisations that are not defined
  document:
    openapi: 3.1.1
    components:
      schemas: { Count: { allOf: [{ type: [integer, "null"] }] } }
      parameters:
        a:
          {
            name: a,
            in: query,
            style: spaceDelimited,
            schema: { $ref: "#/components/schemas/Count" },
          }
        b: { name: b, in: query, style: spaceDelimited, explode: true, schema: { type: array } }
        c: { name: c, in: query, style: deepObject, schema: { type: object } }
        d: { name: d, in: cookie, schema: { type: array } }
        e: { name: e, in: query, style: deepObject, explode: true, schema: { type: boolean } }
  findings:
    - [parameter-serialization, /components/parameters/a/style]
    - [parameter-serialization, /components/parameters/b/explode]
    - [parameter-serialization, /components/parameters/c/style]
    - [parameter-serialization, /components/parameters/d/name]
    - [parameter-serialization, /components/parameters/e/style]
- name: serialisations that are meant
  document:
    openapi: 3.0.3
    components:
      parameters:
        a: { name: a, in: query, style: deepObject, schema: { type: object } }
        b:
          {
            name: b,
            in: query,
            style: deepObject,
            explode: true,
            schema: { type: array, items: { type: object } },
          }
        c:
          {
            name: c,
            in: query,
            style: deepObject,
            explode: true,
            schema: { anyOf: [{ type: string }, { type: integer }] },
          }
        d:
          {
            name: d,
            in: query,
            style: pipeDelimited,
            schema: { oneOf: [{ type: string }, { type: array }] },
          }
        e: { name: e, in: query, style: pipeDelimited, schema: {} }
        f: { name: f, in: cookie, schema: { type: string } }
        g:
          {
            name: g,
            in: path,
            required: true,
            style: simple,
            explode: true,
            schema: { type: string },
          }
  findings: []
- name: an unexploded deepObject before 3.2
  document:
    openapi: 3.0.3
    components:
      {
        parameters:
          {
            a: { name: a, in: query, style: deepObject, explode: false, schema: { type: object } },
          },
      }
  findings: [[parameter-serialization, /components/parameters/a/explode]]
- name: an unexploded deepObject in 3.2
  document:
    openapi: 3.2.0
    components:
      {
        parameters:
          {
            a: { name: a, in: query, style: deepObject, explode: false, schema: { type: object } },
          },
      }
  findings: []
- name: servers that give no URL
  document:
    openapi: 3.1.0
    servers:
      - { url: "https://{host}", variables: { host: { default: "http://example.org" } } }
      - {
          url: "http://example.org:{port}/",
          variables: { port: { default: "80", enum: ["80", "80800", web] } },
        }
      - { url: "https://{shop}.example.org", variables: { shop: { default: "" } } }
      - { url: "https://{shop}.example.org", variables: { shop: { default: your shop } } }
      - { url: "https://{shop}.example.org", variables: { shop: { default: "<shop>" } } }
      - { url: "https://example.org/{v}", variables: { v: { default: v1, enum: [v1, "v{n}"] } } }
      - { url: "https://example.org/shops/:shop" }
      - { url: api.example.org/v1 }
      - { url: "localhost:8080" }
      - { url: "https:/example.org" }
      - { description: nowhere }
  findings:
    - [server-expansion, /servers/0/url]
    - [server-expansion, /servers/1/variables/port/enum/1]
    - [server-expansion, /servers/1/variables/port/enum/2]
    - [server-expansion, /servers/2/url]
    - [server-expansion, /servers/3/url]
    - [server-expansion, /servers/4/variables/shop/default]
    - [server-expansion, /servers/5/variables/v/enum/1]
    - [server-expansion, /servers/6/url]
    - [server-expansion, /servers/7/url]
    - [server-expansion, /servers/8/url]
    - [server-expansion, /servers/9/url]
    - [server-expansion, /servers/10]
- name: servers that give one
  document:
    openapi: 3.1.0
    servers:
      - {
          url: "{root}/v1",
          variables:
            { root: { default: "https://example.org", enum: ["https://example.org", ""] } },
        }
      - { url: "http://[::1]:{port}/v1:beta", variables: { port: { default: 8080 } } }
      - {
          url: "https://example.org{port}",
          variables: { port: { default: "", enum: ["", ":8443"] } },
        }
      - { url: "https://me:secret@bücher.example/" }
      - { url: "unix:///run/api.sock" }
      - { url: //example.org }
      - { url: v1.0/api }
      - { url: index.php/api }
      - { url: ./v1 }
  findings: []
- name: a host with a scheme and a base path with no slash
  document: { swagger: "2.0", host: "https://example.org", basePath: v1 }
  findings: [[server-expansion, /host], [server-expansion, /basePath]]
- name: a host with a path and a base path with a placeholder
  document: { swagger: "2.0", host: example.org/api, basePath: "/:shop" }
  findings: [[server-expansion, /host], [server-expansion, /basePath]]
- name: a host with a port
  document: { swagger: "2.0", host: "example.org:8443", basePath: /v1/ }
  findings: []
- name: a server's variable in the URLs of a security scheme
  document:
    openapi: 3.1.0
    components:
      securitySchemes:
        a: { type: openIdConnect, openIdConnectUrl: "https://{shop}.example.org/openid" }
        b:
          {
            type: oauth2,
            flows: { implicit: { authorizationUrl: "{login}/go", refreshUrl: "/{shop}/again" } },
          }
    servers: [{ url: "https://{shop}.example.org", variables: { shop: { default: a } } }]
  findings:
    - [server-expansion, /components/securitySchemes/a/openIdConnectUrl]
    - [server-expansion, /components/securitySchemes/b/flows/implicit/refreshUrl]
