- name: AsyncAPI across files
  files:
    app.yaml: |
      asyncapi: 3.0.0
      servers: { main: { $ref: parts/servers.yaml#/main } }
      channels: { level: { $ref: parts/level.yaml } }
    parts/servers.yaml: "main: { host: '{zone}.example.org' }\n"
    parts/level.yaml: "address: tanks/{tankNo}\nparameters: { $ref: parameters.yaml }\n"
    parts/parameters.yaml: "tank_no: { location: $message.payload.no }\n"
  findings:
    - [server-variables, /main/host]
    - [channel-parameters, /address]
    - [runtime-expression, /tank_no/location]
  says: 'Write "tank_no"'
- name: AsyncAPI with its parameters out of reach
  document:
    asyncapi: 2.6.0
    channels:
      "a/{id}": { $ref: "https://example.org/a.yaml" }
      "b/{id}": { parameters: { $ref: "https://example.org/b.yaml" } }
  findings: []
- name: files that only seem to hold something
  files:
    ok.yaml: "openapi: 3.1.0\n"
    old.yaml: "asyncapi: 1.2.0\ntopics: { 'tanks.{no': {} }\n"
    package.json: '{"dependencies": {"swagger": "2.0.1", "asyncapi": "2.6.0", "paths": "1.0.0"}}'
    saved.json: '[{"_links": {"self": "https://example.org/a", "git": null}}]'
    copier.yaml: "_templates: templates/\n"
  findings: []
  says: "1 file"
- name: CloudFormation's short forms
  files:
    template.yaml: |
      Resources:
        Api:
          Properties:
            DefinitionBody:
              openapi: 3.0.1
              servers:
                - url: !Sub https://${Api}.example.org
              paths:
                /a/{id}: !If [HasIt, { get: {} }, !Ref AWS::NoValue]
                /b/{id:
                  get: {}
  findings: [[path-syntax, "/Resources/Api/Properties/DefinitionBody/paths/~1b~1{id"]]
  says: 'template\.yaml:10:14'
- name: a deployment tool's placeholder is no variable to declare
  document: { openapi: 3.0.3, servers: [{ url: "https://a.${AWS::Region}.example.org" }] }
  findings: [[server-variable-advice, /servers/0/url]]
  never: "Add it to"
- name: a column by its title
  document:
    "@context": http://www.w3.org/ns/csvw
    tableSchema: { aboutUrl: "{Number}", columns: [{ name: well, titles: Number }] }
  findings: [[declared-variables, /tableSchema/aboutUrl]]
  says: 'Write "well"'
- name: the models that API Gateway provides, and one that it does not
  document:
    DefinitionBody:
      swagger: "2.0"
      paths: {}
      responses:
        a: { schema: { $ref: "#/definitions/Empty" } }
        b: { schema: { $ref: "#/definitions/Error" }, examples: { application/json: "{" } }
        c: { schema: { $ref: "#/definitions/Well" } }
      definitions: { Error: { format: uri-template } }
  findings:
    - [template-syntax, /DefinitionBody/responses/b/examples/application~1json]
    - [unresolved-ref, /DefinitionBody/responses/c/schema/$ref]
- name: the extensions of WoT and JSON-LD
  files:
    a.jsontd: '{"@context": "https://www.w3.org/2019/wot/td/v1", "base": "/{a"}'
    b.jsonld: '{"@type": "IriTemplate", "template": "/{a"}'
  findings: [[template-syntax, /base], [template-syntax, /template]]
- name: a column that only some tables of a group have, and one that none has
  document:
    "@context": http://www.w3.org/ns/csvw
    aboutUrl: "{id}/{Year}"
    tables:
      - { url: a.csv, tableSchema: { columns: [{ name: id }, { name: year }] } }
      - { url: b.csv, tableSchema: { columns: [{ name: ID }, { name: year }] } }
  findings: [[declared-variables, /aboutUrl], [declared-variables, /aboutUrl]]
  says: '"id" is not a column of "b\.csv"[^]*Write "year"'
  never: 'Write "ID"'
- name: the variable of a security scheme that is not in force
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    securityDefinitions: { key: { in: uri, name: secret }, open: {} }
    security: open
    forms: [{ href: "/{secret}" }]
  findings: [[declared-variables, /forms/0/href]]
  says: 'the scheme "key"'
  never: Add it to
