# Documents with every finding of the default rules. The format is in ../README.md.
- name: broken braces in paths
  document:
    {
      openapi: 3.1.0,
      paths: { "/a/{id": {}, "/b/id}": {}, "/c/{{id}}": {}, "/d/{}": {}, "/e/5%": {}, f: {} },
    }
  findings:
    - [path-syntax, "/paths/~1a~1{id"]
    - [path-syntax, "/paths/~1b~1id}"]
    - [path-syntax, "/paths/~1c~1{{id}}"]
    - [path-syntax, "/paths/~1d~1{}"]
    - [path-syntax, "/paths/~1e~15%"]
    - [path-syntax, /paths/f]
- name: names in paths are free-form
  document:
    openapi: 3.0.3
    paths:
      "/u/{user-id}/{a.b}/{constructor}:merge":
        get:
          parameters:
            - { name: user-id, in: path, required: true }
            - { name: a.b, in: path, required: true }
            - { name: constructor, in: path, required: true }
      "/any/{proxy+}":
        {
          x-amazon-apigateway-any-method:
            { parameters: [{ name: proxy, in: path, required: true }] },
        }
      "/odd/{id*}": { get: { parameters: [{ name: "id*", in: path, required: true }] } }
      "/hidden/{id}": {}
      x-note: { "{": 1 }
  findings: []
- name: parameters that disagree with their path
  document:
    swagger: "2.0"
    paths:
      "/u/{userId}": { get: { parameters: [{ name: user_id, in: path, required: true }] } }
      "/v/{id}": { get: { parameters: [{ $ref: "#/parameters/id" }] }, put: {} }
      /w: { get: { parameters: [{ name: spare, in: path, required: true }] } }
      "/x/{id}": { parameters: [{ name: id, in: path, required: false }], get: {} }
    parameters: { id: { name: id, in: path, required: true } }
  findings:
    - [path-parameters, "/paths/~1u~1{userId}"]
    - [path-parameters, "/paths/~1v~1{id}"]
    - [path-parameters, /paths/~1w/get/parameters/0/name]
    - [path-parameters, "/paths/~1x~1{id}/parameters/0/required"]
- name: query, fragment and router syntax in paths
  document:
    openapi: 3.0.3
    paths:
      "/a?v=2": {}
      "/b#x": {}
      "/c/:id": {}
      "/d{?q}": { get: { parameters: [{ name: q, in: query }] } }
      "/e/<id>": {}
      '/f/{id:\d+}': { get: { parameters: [{ name: id, in: path, required: true }] } }
      "/g h": {}
      "/i//j": {}
      "/k/{id}/{id}": {}
  findings:
    - [path-query-or-fragment, "/paths/~1a?v=2"]
    - [path-query-or-fragment, "/paths/~1b#x"]
    - [path-foreign-syntax, "/paths/~1c~1:id"]
    - [path-foreign-syntax, "/paths/~1d{?q}"]
    - [path-foreign-syntax, "/paths/~1e~1<id>"]
    - [path-foreign-syntax, '/paths/~1f~1{id:\d+}']
    - [path-characters, "/paths/~1g h"]
    - [path-characters, /paths/~1i~1~1j]
    - [path-repeated-name, "/paths/~1k~1{id}~1{id}"]
- name: from 3.2 the path grammar is binding
  document:
    {
      openapi: 3.2.0,
      paths: { "/a?v=2": {}, "/g h": {}, "/k/{id}/{id}": {}, "/ok/{a b}/": {} },
      servers: [{ url: "" }],
    }
  findings:
    - [path-syntax, "/paths/~1a?v=2"]
    - [path-syntax, "/paths/~1g h"]
    - [path-syntax, "/paths/~1k~1{id}~1{id}"]
    - [server-url, /servers/0/url]
- name: Azure's paths with queries, and a templated host
  document:
    swagger: "2.0"
    host: "{tenant}.example.org"
    x-ms-paths:
      "/pets?color={color}": { get: { parameters: [{ name: color, in: query }] } }
      "/pets/{id?op=x": {}
  findings:
    - [path-syntax, /host]
    - [path-syntax, "/x-ms-paths/~1pets~1{id?op=x"]
- name: identical paths, whatever their methods
  document:
    openapi: 3.1.0
    paths:
      /k/me: { get: {} }
      "/k/{id}": { get: { parameters: [{ name: id, in: path, required: true }] } }
      "/k/{key}": { patch: { parameters: [{ name: key, in: path, required: true }] } }
      "/k/{id}.json": {}
  findings:
    - [path-identical, "/paths/~1k~1{key}"]
- name: server URLs
  document:
    openapi: 3.1.0
    servers:
      - { url: "https://{region.example.org" }
      - { url: "https://{env}.example.org" }
      - {
          url: "https://s3{dash-or-dot}example.org",
          variables: { dash-or-dot: { default: ".", enum: [".", "-"] } },
        }
      - {
          url: "https://example.org:{port}",
          variables: { port: { default: 443, enum: ["443"] }, spare: { default: x } },
        }
      - {
          url: "/{a}/{b}/{c}",
          variables: { a: {}, b: { default: x, enum: [] }, c: { default: x, enum: [y] } },
        }
      - { url: "" }
  findings:
    - [server-url, /servers/0/url]
    - [server-variables, /servers/1/url]
    - [server-variable-advice, /servers/3/variables/spare]
    - [server-variables, /servers/4/variables/a]
    - [server-variables, /servers/4/variables/b/enum]
    - [server-variables, /servers/4/variables/c/default]
- name: in 3.0 a faulty enum is only advice
  document:
    { openapi: 3.0.3, servers: [{ url: "/{c}", variables: { c: { default: x, enum: [y] } } }] }
  findings:
    - [server-variable-advice, /servers/0/variables/c/default]
- name: servers wherever they can stand
  document:
    openapi: 3.2.0
    paths:
      /a:
        servers: [{ url: "/{1" }]
        query: { operationId: q, servers: [{ url: "/{2" }] }
        additionalOperations:
          {
            COPY:
              {
                responses: { "200": { links: { l: { operationId: q, server: { url: "/{3" } } } } },
              },
          }
    webhooks: { "not {a path": { post: { servers: [{ url: "/{4" }] } } }
    components:
      pathItems: { p: { servers: [{ url: "/{5" }] } }
      callbacks: { c: { "{$url}": { servers: [{ url: "/{6" }] } } }
    x-copy: { servers: [{ url: "/{7" }] }
  findings:
    - [server-url, /paths/~1a/servers/0/url]
    - [server-url, /paths/~1a/query/servers/0/url]
    - [server-url, /paths/~1a/additionalOperations/COPY/responses/200/links/l/server/url]
    - [server-url, "/webhooks/not {a path/post/servers/0/url"]
    - [server-url, /components/pathItems/p/servers/0/url]
    - [server-url, "/components/callbacks/c/{$url}/servers/0/url"]
- name: runtime expressions
  document:
    openapi: 3.0.3
    paths:
      /subs:
        post:
          parameters: [{ name: hook, in: query }]
          callbacks:
            good:
              {
                "{$request.query.hook}/done?id={$response.body#/id}": { post: {} },
                "$request.body#/url": {},
              }
            bad: { "{$request.bdy#/url}": { post: {} } }
    components:
      links:
        next:
          operationRef: https://example.org/api.json#/paths/~1next/get
          parameters:
            { good: $response.body#/id, price: $5, json: '{"a": 1}', bad: $response.body.id }
  findings:
    - [runtime-expression, "/paths/~1subs/post/callbacks/bad/{$request.bdy#~1url}"]
    - [runtime-expression, /components/links/next/parameters/bad]
- name: an example reached through its schema, and HAL in an example
  document:
    openapi: 3.1.0
    paths:
      /x:
        get:
          responses:
            "200":
              content:
                application/hal+json:
                  schema: { $ref: "#/components/schemas/Page" }
                  examples:
                    {
                      one: { $ref: "#/components/examples/one" },
                      again: { $ref: "#/components/examples/one" },
                    }
    components:
      schemas:
        Page:
          {
            properties:
              {
                good: { format: uri-template },
                more: { items: { format: uri-template } },
                note: { type: string },
              },
          }
      examples:
        one:
          value:
            good: "/x/{a.b}"
            more: ["/ok{/id}", "/x{?page"]
            note: "{not a template"
            _links: { find: { href: "/x{?a, b}", templated: true }, next: { href: "/x{?page}" } }
  findings:
    - [template-syntax, /components/examples/one/value/more/1]
    - [template-syntax, /components/examples/one/value/_links/find/href]
    - [hal-templated, /components/examples/one/value/_links/next/href]
- name: links of other conventions in examples
  document:
    openapi: 3.0.3
    components:
      schemas:
        Thing:
          {
            example:
              {
                _links:
                  { self: /plain, git: { href: "/{x}" }, find: { href: "/{x", templated: true } },
              },
          }
  findings:
    - [template-syntax, /components/schemas/Thing/example/_links/find/href]
- name: values in OpenAPI 2.0 and 3.2
  document:
    openapi: 3.2.0
    components:
      parameters:
        p:
          {
            schema: { format: uri-template },
            examples: { e: { dataValue: "{a", serializedValue: "{b" } },
          }
      mediaTypes:
        m: { itemSchema: { format: uri-template, const: "{c" } }
  findings:
    - [template-syntax, /components/parameters/p/examples/e/dataValue]
    - [template-syntax, /components/mediaTypes/m/itemSchema/const]
- name: a 2.0 parameter is its own schema
  document:
    swagger: "2.0"
    parameters:
      {
        p:
          { name: p, in: query, type: array, items: { format: uri-template, enum: ["{a}", "{b"] } },
      }
  findings:
    - [template-syntax, /parameters/p/items/enum/1]
- name: JSON Schema values, and data that only looks like keywords
  document:
    $schema: "https://json-schema.org/draft/2020-12/schema"
    properties:
      search: { format: uri-template, default: "/s{?q", examples: ["/s{?q}", 5, null] }
      home: { format: uri, examples: ["https://example.org/{tenant}"] }
      format: { const: uri-template }
      default: { type: string }
    examples: [{ format: uri-template, default: "{" }]
    links: [{ href: "{" }]
  findings:
    - [template-syntax, /properties/search/default]
    - [format-mismatch, /properties/home/examples/0]
- name: every way from a schema to its data
  document:
    $schema: "https://json-schema.org/draft/2020-12/schema"
    $defs: { t: { format: uri-template }, "a b": { $ref: "#/$defs/t" } }
    properties:
      all: { allOf: [{ $ref: "#/$defs/a%20b" }] }
      tuple: { prefixItems: [{ type: string }, { $ref: "#/$defs/t" }] }
      map:
        {
          patternProperties: { "^x-": { type: string } },
          additionalProperties: { $ref: "#/$defs/t" },
        }
      keys: { propertyNames: { $ref: "#/$defs/t" } }
      self: { $ref: "#" }
    examples:
      - {
          all: "{1",
          tuple: ["{", "{2"],
          map: { x-a: "{", b: "{3" },
          keys: { "{4": 0 },
          self: { all: "{5" },
        }
  findings:
    - [template-syntax, /examples/0/all]
    - [template-syntax, /examples/0/tuple/1]
    - [template-syntax, /examples/0/map/b]
    - [template-syntax, "/examples/0/keys/{4"]
    - [template-syntax, /examples/0/self/all]
- name: under a union or a condition only what is certain
  document:
    $schema: "https://json-schema.org/draft/2020-12/schema"
    properties:
      either: { anyOf: [{ format: uri-template }, { type: string }], default: "{" }
      nullable: { oneOf: [{ type: "null" }, { type: string, format: uri-template }], default: "{a" }
      never: { not: { format: uri-template, const: "{" }, default: "{" }
      maybe: { if: { format: uri-template }, default: "{" }
  findings:
    - [template-syntax, /properties/nullable/default]
- name: draft-04 Hyper-Schema escapes
  document:
    $schema: "http://json-schema.org/draft-04/hyper-schema#"
    links:
      - { rel: full, href: "{+($ref)}" }
      - { rel: self, href: "/apps/{(%23%2Fdefinitions%2Fapp)}/{(a b)}/{()}/{$}" }
      - { rel: up, href: "/apps/{id" }
  findings:
    - [template-syntax, /links/2/href]
- name: draft-07 Hyper-Schema has none
  document:
    $schema: "http://json-schema.org/draft-07/hyper-schema#"
    base: "/{tenant}/"
    links:
      - { rel: full, href: "{+($ref)}", anchor: "{a" }
      - { rel: self, href: "{first%2Dname}", templateRequired: [first-name, tenant, last-name] }
  findings:
    - [template-syntax, /links/0/href]
    - [template-syntax, /links/0/anchor]
    - [hyper-schema-variables, /links/1/templateRequired/2]
- name: HAL links
  document:
    _links:
      self: { href: /orders }
      curies: [{ name: ex, href: "https://example.org/rels/{name}", templated: true }]
      ex:escaped: { href: "/o/%7Bid%7D", templated: true }
      ex:lost: { title: no target }
      ex:bare: /orders
      ex:string: { href: "/o{?q}", templated: "true" }
    _embedded: { items: [{ _links: { find: [{ href: "/o{?sort-by}", templated: true }] } }] }
    state: { href: "{", templated: true }
  findings:
    - [hal-curies, /_links/curies/0/href]
    - [template-suspicious, "/_links/ex:escaped/href"]
    - [hal-link, "/_links/ex:lost"]
    - [hal-link, "/_links/ex:bare"]
    - [hal-templated, "/_links/ex:string/templated"]
    - [template-syntax, /_embedded/items/0/_links/find/0/href]
    - [template-syntax, /state/href]
- name: HAL-FORMS in a root array
  document:
    - _templates:
        default:
          target: "/{not a template"
          properties:
            - { name: a, value: "{a", templated: true }
            - { name: b, value: "{b", templated: "false" }
            - { name: c, options: { link: { href: "/c{?q", templated: true } } }
  findings:
    - [template-syntax, /0/_templates/default/target]
    - [template-syntax, /0/_templates/default/properties/0/value]
    - [template-syntax, /0/_templates/default/properties/2/options/link/href]
- name: MCP resource templates
  document:
    jsonrpc: "2.0"
    id: 1
    result:
      resourceTemplates:
        [{ name: a, uriTemplate: "notes://{id}" }, { name: b, uriTemplate: "notes://{id}/{rev?}" }]
  findings:
    - [template-syntax, /result/resourceTemplates/1/uriTemplate]
- name: seven faults that other linters pass over
  document:
    openapi: 3.1.0
    servers: [{ url: "https://{region.example.org" }]
    paths:
      "/a/{id": {}
      "/b/id}": {}
      /c/100%: {}
      "/d/{a.b}":
        parameters: [{ name: a.b, in: path, required: true }]
        post:
          callbacks: { done: { "{$requst.body#/url}": {} } }
          responses:
            "200":
              content:
                application/hal+json:
                  example:
                    {
                      _links:
                        {
                          a: { href: "/a{?x", templated: true },
                          b: { href: "/b/{{y}}", templated: true },
                        },
                    }
  findings:
    - [server-url, /servers/0/url]
    - [path-syntax, "/paths/~1a~1{id"]
    - [path-syntax, "/paths/~1b~1id}"]
    - [path-syntax, /paths/~1c~1100%]
    - [runtime-expression, "/paths/~1d~1{a.b}/post/callbacks/done/{$requst.body#~1url}"]
    - [
        template-syntax,
        "/paths/~1d~1{a.b}/post/responses/200/content/application~1hal+json/example/_links/a/href",
      ]
    - [
        template-syntax,
        "/paths/~1d~1{a.b}/post/responses/200/content/application~1hal+json/example/_links/b/href",
      ]
- name: nulls and wrong types
  document:
    openapi: 3.1.0
    servers: [null, 5, { url: 7 }, { url: "/{a}", variables: [] }]
    paths: { /a: null, "/b/{id}": { get: null, put: { parameters: 5, responses: [] } }, /c: [] }
    components:
      { schemas: { a: null, b: true, c: { properties: 1, allOf: {}, items: x, example: {} } } }
  findings: []
