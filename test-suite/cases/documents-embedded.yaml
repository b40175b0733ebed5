- name: HAL in a contract test
  document:
    interactions:
      - response:
          body:
            _links: { self: { href: /wells }, next: null, find: { href: "/wells{?q}" } }
            _embedded: { wells: [{ _links: { one: { href: "/wells/{id", templated: true } } }] }
      - response: { body: { _links: { self: /plain, html: /plain.html } } }
  findings:
    - [hal-templated, /interactions/0/response/body/_links/find/href]
    - [template-syntax, /interactions/0/response/body/_embedded/wells/0/_links/one/href]
- name: a Pact file leaves out what its consumer does not read
  document:
    interactions:
      - response:
          body:
            _links:
              well: { href: "/wells/{id}" }
              tags: [{ name: dry }]
              find: { href: "/wells{?q", templated: true }
    metadata: { pactSpecification: { version: 2.0.0 } }
  findings: [[template-syntax, /interactions/0/response/body/_links/find/href]]
- name: what a mock server fills in
  document:
    jsonBody:
      _links:
        self: { href: "${base}/wells" }
        a: { href: "{{request.baseUrl}}/wells/{{request.path.[1]}}{?q}", templated: true }
        b: { href: "{{base}}/wells{?q", templated: true }
        c: { href: "/wells/{{id}}", templated: true }
  findings:
    - [template-syntax, /jsonBody/_links/b/href]
    - [template-syntax, /jsonBody/_links/c/href]
- name: schemas and examples in a part of a description
  document:
    Well:
      properties: { _links: { type: object, example: { href: "/wells/{id}" } } }
      example: { _links: { self: { href: "/wells/{id}" }, q: { href: "{", templated: true } } }
    content:
      application/hal+json: { example: { _links: { self: { href: "/wells/{id}" } } } }
  findings:
    - [template-syntax, /Well/example/_links/q/href]
    - [hal-templated, /content/application~1hal+json/example/_links/self/href]
- name: a description in a deployment template
  document:
    components: { parameters: { id: { name: outer, in: path, required: true } } }
    Resources:
      Api:
        Properties:
          DefinitionBody:
            openapi: 3.0.1
            servers:
              - { url: { "Fn::Sub": "https://${Api}.example.org" } }
              - { url: "https://{zone}.example.org", variables: { zone: { "Fn::If": [a, b, c] } } }
            paths:
              "Fn::Transform": { Name: "AWS::Include" }
              /wells/{id}: { get: { parameters: [$ref: "#/components/parameters/id"] } }
              /pumps/{pump}: { get: { parameters: [$ref: "#/components/parameters/id"] } }
              /maybe/{id}: { "Fn::If": [HasIt, { get: {} }, { Ref: "AWS::NoValue" }] }
              /named/{id}: { get: { parameters: [{ name: { Ref: Name }, in: path }] } }
            components: { parameters: { id: { name: id, in: path, required: true } } }
      Old: { Properties: { Body: { swagger: "2.0", paths: { "/wells/{": {} } } } }
  findings:
    - [path-parameters, "/Resources/Api/Properties/DefinitionBody/paths/~1pumps~1{pump}"]
    - [path-syntax, "/Resources/Old/Properties/Body/paths/~1wells~1{"]
- name: Things in a list, and AsyncAPI in a catalogue
  document:
    - { "@context": "https://www.w3.org/2019/wot/td/v1", forms: [{ href: "/{a" }] }
    - { spec: { asyncapi: 2.6.0, channels: { "wells/{id}": {} } } }
  findings:
    - [template-syntax, /0/forms/0/href]
    - [channel-parameters, "/1/spec/channels/wells~1{id}"]
- name: flagged links in any data
  document:
    href: "/{a"
    templated: true
    sets: [{ links: [{ href: "/t/{z}/{-y}" }, { href: "/t/{z}/{-y}", templated: true }] }]
    flag: { templated: true }
  findings: [[template-syntax, /href], [template-syntax, /sets/0/links/1/href]]
- name: a flagged link in an example
  document:
    openapi: 3.1.0
    components: { schemas: { Set: { example: { links: [{ href: "/{z", templated: true }] } } } }
  findings: [[template-syntax, /components/schemas/Set/example/links/0/href]]
- name: the targets of HAL-FORMS
  document:
    _links: { self: { href: /wells }, prev: null }
    _templates:
      plain: { target: /wells }
      open: { target: "/wells{?depth" }
      filled: { target: "/wells/{id}" }
  findings:
    - [template-syntax, /_templates/open/target]
    - [hal-templated, /_templates/filled/target]
- name: placeholders of deployment tools in server URLs
  document:
    openapi: 3.1.2
    servers:
      - { url: "https://${Api}.${AWS::Region}.example.org" }
      - { url: "https://${self:custom.hosts.${opt:stage, 'dev'}}/v1" }
      - { url: "https://a.#{AWS::Region}.example.org" }
      - { url: "https://{{ .Values.host }}/v1" }
      - { url: "https://${stageVariables.host}/{tier}" }
      - { url: "https://{{host}}/v1" }
  findings:
    - [server-variable-advice, /servers/0/url]
    - [server-variable-advice, /servers/1/url]
    - [server-variable-advice, /servers/2/url]
    - [server-variable-advice, /servers/3/url]
    - [server-variable-advice, /servers/4/url]
    - [server-variables, /servers/4/url]
    - [server-url, /servers/5/url]
