# Links and runtime expressions against what they lead to and read. See ../README.md.
- name: a link names exactly one operation
  document:
    openapi: 3.0.3
    paths:
      "/kilns/{kiln}":
        parameters: [{ name: kiln, in: path, required: true }]
        get:
          operationId: showKiln
          responses:
            "200":
              links:
                byId: { operationId: showKiln }
                plain: { operationRef: "#/paths/~1kilns~1{kiln}/get" }
                escaped: { operationRef: "#/paths/~1kilns~1%7Bkiln%7D/put" }
                far: { operationRef: "https://example.org/api.yaml#/paths/~1a/get" }
                unknown: { operationId: ShowKiln }
                twice: { operationId: write }
                both: { operationId: showKiln, operationRef: "#/paths/~1kilns~1{kiln}/get" }
                none: { parameters: { a: 1 } }
                misspelt: { operationID: showKiln }
                item: { operationRef: "#/paths/~1kilns~1{kiln}" }
                method: { operationRef: "#/paths/~1kilns~1{kiln}/post" }
                schema: { operationRef: "#/components/schemas/Kiln" }
                id: { operationRef: showKiln }
                list: { operationId: [showKiln] }
        put: { operationId: write }
        patch: { operationId: write, deprecated: true }
    components: { schemas: { Kiln: { type: object } } }
  findings:
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/unknown/operationId"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/twice/operationId"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/both/operationRef"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/none"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/misspelt/operationID"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/item/operationRef"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/method/operationRef"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/schema/operationRef"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/id/operationRef"]
    - [link-target, "/paths/~1kilns~1{kiln}/get/responses/200/links/list/operationId"]
- name: targets in callbacks, webhooks and components
  document:
    openapi: 3.2.0
    paths:
      /a: { $ref: "#/components/pathItems/Shared" }
      /b: { $ref: "#/components/pathItems/Shared" }
      /c:
        additionalOperations: { COPY: { operationId: copy } }
        post:
          callbacks: { fired: { $ref: "#/components/callbacks/Fired" } }
    webhooks: { cooled: { post: { operationId: cooled } } }
    components:
      pathItems:
        Shared: { get: { operationId: shared } }
        Spare: { get: { operationId: spare }, put: { operationId: copy } }
      callbacks:
        Fired:
          "{$url}":
            post:
              { operationId: fired, callbacks: { again: { $ref: "#/components/callbacks/Fired" } } }
      links:
        a: { operationId: shared }
        b: { operationId: copy }
        c: { operationId: fired }
        d: { operationId: cooled }
        e: { operationId: spare }
        f: { operationRef: "#/paths/~1a/get" }
        g: { operationRef: "#/webhooks/cooled/post" }
        h: { operationRef: "#/paths/~1c/additionalOperations/COPY" }
        i: { operationId: constructor }
  findings: [[link-target, /components/links/i/operationId]]
- name: a library of components does not know the operations of its users
  document:
    openapi: 3.1.0
    components:
      { links: { a: { operationId: theirs }, b: { operationRef: "#/paths/~1a/get" }, c: {} } }
  findings: [[link-target, /components/links/c]]
- name: the parameters that a link passes
  document:
    openapi: 3.1.0
    paths:
      "/kilns/{kilnId}":
        parameters: [{ $ref: "#/components/parameters/Kiln" }]
        get:
          operationId: show
          parameters:
            [
              { name: X-Unit, in: header },
              { name: path.log, in: query },
              { name: seen, in: cookie },
            ]
    components:
      parameters: { Kiln: { name: kilnId, in: path, required: true } }
      securitySchemes: { key: { type: apiKey, in: query, name: token } }
      links:
        good:
          operationId: show
          parameters:
            {
              kilnId: 1,
              path.kilnId: 1,
              header.x-unit: C,
              path.log: 1,
              cookie.seen: 1,
              token: a,
              Accept: b,
            }
        bad:
          operationRef: "#/paths/~1kilns~1{kilnId}/get"
          parameters: { kiln_id: 1, query.kilnId: 1, glaze: 1 }
        lost: { operationId: hide, parameters: { glaze: 1 } }
  findings:
    - [link-parameters, /components/links/bad/parameters/kiln_id]
    - [link-parameters, /components/links/bad/parameters/query.kilnId]
    - [link-parameters, /components/links/bad/parameters/glaze]
    - [link-target, /components/links/lost/operationId]
- name: expressions read the parameters of the operation that holds them
  document:
    openapi: 3.1.0
    paths:
      /firings:
        parameters: [{ name: Reply-To, in: header }]
        post:
          parameters: [{ name: hook, in: query }]
          callbacks:
            a:
              {
                "{$request.query.hook}/{$request.header.reply-to}/{$request.header.Authorization}":
                  {},
              }
            b: { "{$request.header.x-key}{$response.header.Location}": {} }
            c: { "{$request.query.Hook}": { post: { parameters: [{ name: Hook, in: query }] } } }
            d: { $request.path.hook: {} }
            e: { "{$response.query.hook}": {} }
        put:
          parameters: [{ name: options, in: query, schema: { type: object } }]
          callbacks: { a: { "{$request.query.hook}": {} } }
    components:
      securitySchemes: { key: { type: apiKey, in: header, name: X-Key } }
  findings:
    - [expression-source, "/paths/~1firings/post/callbacks/c/{$request.query.Hook}"]
    - [expression-source, /paths/~1firings/post/callbacks/d/$request.path.hook]
    - [expression-source, "/paths/~1firings/post/callbacks/e/{$response.query.hook}"]
- name: a shared link or callback is checked at each use
  document:
    openapi: 3.1.0
    paths:
      /a:
        get:
          operationId: a
          parameters: [{ name: page, in: query }]
          responses: { "200": { $ref: "#/components/responses/Page" } }
          callbacks: { done: { $ref: "#/components/callbacks/Done" } }
      /b:
        get:
          responses: { "200": { $ref: "#/components/responses/Page" } }
          callbacks: { done: { $ref: "#/components/callbacks/Done" } }
    components:
      responses: { Page: { links: { next: { $ref: "#/components/links/Next" } } } }
      links:
        Next: { operationId: a, parameters: { page: $request.query.page } }
        Unused: { operationId: a, parameters: { page: $request.query.any } }
      callbacks: { Done: { "{$request.query.page}": {} } }
  findings:
    - [expression-source, /components/links/Next/parameters/page]
    - [expression-source, "/components/callbacks/Done/{$request.query.page}"]
- name: a link reads the body of its own response
  document:
    openapi: 3.1.0
    paths:
      /a:
        get:
          operationId: a
          parameters: [{ name: q, in: query }]
          responses:
            "200":
              content:
                {
                  application/json:
                    { schema: { type: array, items: { properties: { serial: {} } } } },
                }
              links:
                item: { operationId: a, parameters: { q: "$response.body#/0/serial" } }
                array: { operationId: a, parameters: { q: "$response.body#/serial" } }
                within: { operationId: a, requestBody: "No. {$response.body#/0/Serial}" }
            "404":
              content: { application/json: { schema: { properties: { serial: {} } } } }
  findings:
    - [expression-source, /paths/~1a/get/responses/200/links/array/parameters/q]
    - [expression-source, /paths/~1a/get/responses/200/links/within/requestBody]
- name: members beside the $ref of a Reference Object are ignored
  document:
    openapi: 3.1.0
    paths:
      /a:
        get:
          parameters:
            - {
                $ref: "#/components/parameters/P",
                style: label,
                schema: { format: uri-template },
                example: "{a",
              }
    components: { parameters: { P: { name: p, in: query } } }
  findings: []
- name: near spellings of uri-template
  document:
    openapi: 3.0.3
    components:
      schemas:
        a: { format: uriTemplate }
        b: { format: URI-Template }
        c: { format: uri-templte }
        d: { format: templated-url }
        e: { format: arm-template }
        f: { format: uri-reference }
        g: { example: { format: url-template }, properties: { format: { default: url-template } } }
  findings:
    - [format-spelling, /components/schemas/a/format]
    - [format-spelling, /components/schemas/b/format]
    - [format-spelling, /components/schemas/c/format]
    - [format-spelling, /components/schemas/d/format]
- name: templatePointers against the link's variables
  document:
    $schema: https://json-schema.org/draft/2019-09/hyper-schema
    base: "/{site}/"
    links:
      - { rel: up, href: "k/{kiln%2Did}", templatePointers: { site: /s, kiln-id: /k, shelf: 1/n } }
  findings: [[hyper-schema-variables, /links/0/templatePointers/shelf]]
