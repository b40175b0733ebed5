- name: links and expressions across files
  files:
    api.yaml: |
      openapi: 3.1.0
      paths:
        /kilns: { $ref: parts/kilns.yaml }
        /glazes: { get: { $ref: parts/glazes.yaml } }
    parts/kilns.yaml: |
      post:
        requestBody: { content: { application/json: { schema: { $ref: kiln.yaml } } } }
        callbacks: { hot: { "{$request.body#/alarmUrl}": {} } }
        responses:
          "201":
            links:
              byId: { operationId: listGlazes, parameters: { colour: red, color: red } }
              byFile: { operationRef: glazes.yaml, parameters: { colour: red } }
              bundled: { operationRef: "#/paths/~1glazes/get" }
              lost: { operationRef: "../api.yaml#/paths/~1glazes/put" }
    parts/glazes.yaml: "operationId: listGlazes\nparameters: [{ name: colour, in: query }]\n"
    parts/kiln.yaml: "properties: { alarmURL: { type: string } }\n"
  findings:
    - [expression-source, "/post/callbacks/hot/{$request.body#~1alarmUrl}"]
    - [link-parameters, /post/responses/201/links/byId/parameters/color]
    - [link-target, /post/responses/201/links/lost/operationRef]
  says: 'Write "alarmURL"'
- name: a target in another description
  files:
    api.yaml: |
      openapi: 3.1.0
      paths:
        /a:
          get:
            responses:
              "200":
                links:
                  shared: { $ref: "shop.yaml#/components/links/Buy" }
                  direct: { operationRef: "shop.yaml#/paths/~1orders/post", parameters: { item: 1, size: 1 } }
                  gone: { operationRef: "store.yaml#/paths/~1orders/post" }
    shop.yaml: |
      openapi: 3.1.0
      paths: { /orders: { post: { operationId: buy, parameters: [{ name: item, in: query }] } } }
      components: { links: { Buy: { operationId: buy } } }
  findings:
    - [link-parameters, /paths/~1a/get/responses/200/links/direct/parameters/size]
    - [link-target, /paths/~1a/get/responses/200/links/gone/operationRef]
- name: a remote reference may hold the answer
  document:
    openapi: 3.1.0
    paths:
      /far: { $ref: "https://example.org/far.yaml" }
      /a:
        post:
          operationId: a
          parameters: [{ $ref: "https://example.org/parameter.yaml" }]
          requestBody:
            content:
              application/json:
                schema:
                  {
                    allOf:
                      [{ $ref: "https://example.org/body.yaml" }, { properties: { hookURL: {} } }],
                  }
          callbacks: { done: { "{$request.query.hook}{$request.body#/hookUrl}": {} } }
          responses:
            {
              "200":
                {
                  links: { a: { operationId: a, parameters: { any: 1 } }, b: { operationId: far } },
                },
            }
  findings: []
