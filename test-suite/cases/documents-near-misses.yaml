# Faults beside something open, and what only looks like a fault. The format is that of documents.yaml.
- name: a misspelt parameter beside an exploded object
  document:
    openapi: 3.1.0
    paths:
      "/wells/{wellId}":
        get:
          operationId: getWell
          parameters:
            - { name: wellId, in: path, required: true }
            - { name: color, in: query }
            - { name: filter, in: query, schema: { type: object, properties: { colour: {} } } }
          responses:
            "200":
              links:
                member: { operationId: getWell, parameters: { colour: $request.query.colour } }
                open: { operationId: getWell, parameters: { depth: $request.query.depth } }
                key: { operationId: getWell, parameters: { wellID: 1 } }
                read: { operationId: getWell, parameters: { wellId: $request.query.Color } }
  findings:
    - [link-parameters, "/paths/~1wells~1{wellId}/get/responses/200/links/key/parameters/wellID"]
    - [expression-source, "/paths/~1wells~1{wellId}/get/responses/200/links/read/parameters/wellId"]
- name: deepObject on single values that are written as a choice
  document:
    openapi: 3.1.0
    paths:
      /wells:
        parameters:
          - {
              name: a,
              in: query,
              style: deepObject,
              explode: true,
              schema: { anyOf: [{ type: string }, { type: integer }] },
            }
          - {
              name: b,
              in: query,
              style: deepObject,
              explode: true,
              schema: { anyOf: [{ type: string }, { type: "null" }] },
            }
          - {
              name: c,
              in: query,
              style: deepObject,
              explode: true,
              schema: { oneOf: [{ const: up }, { const: down }] },
            }
  findings:
    - [parameter-serialization, /paths/~1wells/parameters/1/style]
    - [parameter-serialization, /paths/~1wells/parameters/2/style]
- name: API Gateway's default route
  document:
    Resources:
      Api:
        DefinitionBody:
          openapi: 3.0.1
          paths:
            { $default: { x-amazon-apigateway-any-method: { isDefaultRoute: true } }, $other: {} }
  findings: [[path-syntax, /Resources/Api/DefinitionBody/paths/$other]]
- name: CSVW columns without a name
  document:
    "@context": http://www.w3.org/ns/csvw
    tableSchema:
      aboutUrl: "wells/{well}"
      columns:
        - { name: Well }
        - { titles: [depth, Tiefe], propertyUrl: "{depth}", valueUrl: "{Tiefe}" }
        - { virtual: true, valueUrl: "{_col.3}" }
  findings:
    - [declared-variables, /tableSchema/aboutUrl]
    - [declared-variables, /tableSchema/columns/1/valueUrl]
- name: a list as a Thing's variable
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    uriVariables: { rooms: { type: array }, unit: { type: string } }
  findings: [[declared-variables, /uriVariables/rooms/type]]
- name: a list as a Thing's variable in version 1.0
  document:
    { "@context": https://www.w3.org/2019/wot/td/v1, uriVariables: { rooms: { type: array } } }
  findings: []
- name: the values of a server's inputs
  document:
    $schema: https://static.modelcontextprotocol.io/schemas/2025-12-11/server.schema.json
    remotes:
      - url: https://example.org/mcp
        headers: [{ name: Authorization, value: "Bearer {apiKey}", variables: { api_key: {} } }]
    packages:
      - packageArguments:
          - { value: '{"root":"{root}","log":"{date}"}', variables: { root: {} } }
          - { value: "{as-is}" }
          - { value: fixed, variables: { spare: {} } }
  findings:
    - [declared-variables, /remotes/0/headers/0/value]
    - [declared-variables, /packages/0/packageArguments/2/variables/spare]
- name: Pact's matchers in place of an href
  document:
    body:
      _links:
        a: { href: { "pact:matcher:type": type, value: /a } }
        b: { href: { json_class: "Pact::SomethingLike", contents: /b } }
        c: { href: { value: /c } }
  findings: [[hal-link, /body/_links/c/href]]
