- name: a Thing's forms and their variables
  document:
    "@context": ["https://www.w3.org/2019/wot/td/v1", { "@language": en }]
    base: "https://example.org/{site}/{flor}/"
    uriVariables: { site: {}, floor: {}, spare: {} }
    forms: [{ href: "all{?fields}" }]
    properties:
      level:
        uriVariables: { unit: {}, max-age: {} }
        forms: [{ href: "level{?unit,max%2Dage}" }, { href: "no template|here" }]
      flow: { forms: [{ href: "flow{?unit}" }] }
    actions:
      drain: { uriVariables: { litres: {} }, forms: [{ href: drain }] }
      fill: { uriVariables: { top-up: {} }, forms: [{ href: "fill{?top-up}" }] }
    events:
      low: { forms: [{ href: "{{HOST}}/low" }] }
  findings:
    - [declared-variables, /base]
    - [declared-variables, /forms/0/href]
    - [declared-variables, /properties/flow/forms/0/href]
    - [declared-variables, /actions/drain/uriVariables/litres]
    - [template-syntax, /actions/fill/forms/0/href]
    - [template-syntax, /events/low/forms/0/href]
- name: a Thing's credentials in the URI
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    securityDefinitions:
      id: { scheme: apikey, in: uri, name: client }
      key: { scheme: apikey, in: uri, name: secret }
      open: { scheme: nosec }
      both: { scheme: combo, allOf: [id, key] }
      either: { scheme: combo, oneOf: [key, open, either] }
    security: both
    properties:
      level:
        forms:
          - { href: "/{client}/{secret}/level" }
          - { href: "/{client}/level" }
          - { href: /level, security: [either] }
          - { href: "/{secret}/level", security: either }
          - { href: "/{secret}/level", security: open }
          - { href: "/{client}/{secert}/level" }
      flow: { uriVariables: { client: {} }, forms: [{ href: "/{client}/{secret}/flow" }] }
  findings:
    - [declared-variables, /properties/level/forms/1/href]
    - [declared-variables, /properties/level/forms/4/href]
    - [declared-variables, /properties/level/forms/5/href]
    - [declared-variables, /securityDefinitions/id/name]
- name: a credential in a Thing's base
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    securityDefinitions: { key: { scheme: apikey, in: uri, name: secret } }
    security: [key]
    base: "https://example.org/{secret}/"
    properties: { level: { forms: [{ href: level }, { href: "https://example.com/level" }] } }
  findings: [[declared-variables, /properties/level/forms/1/href]]
- name: a Thing Model
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    "@type": [Tank, "tm:ThingModel"]
    base: "mqtt://{{BROKER HOST}}:{{PORT}}/"
    properties:
      level: { uriVariables: { unit: {} }, forms: [{ href: "{{PATH}}{?{{NAME}}}" }] }
      taken: { "tm:ref": "other.tm.json#/properties/a", forms: [{ href: "a{?unit}" }] }
      flow: { forms: [{ href: "{{PATH}}{?unit}" }, { href: "{{PATH}}/{unit" }] }
  findings:
    - [declared-variables, /properties/flow/forms/0/href]
    - [template-syntax, /properties/flow/forms/1/href]
- name: a Thing Model that extends another
  document:
    "@context": https://www.w3.org/2022/wot/td/v1.1
    "@type": "tm:ThingModel"
    links: [{ rel: "tm:extends", href: other.tm.json }]
    properties: { level: { forms: [{ href: "level{?unit}" }] } }
  findings: []
- name: a CSVW table
  document:
    "@context": ["http://www.w3.org/ns/csvw", { "@language": en }]
    url: wells.csv
    aboutUrl: "wells/{well}{#_row,_sourceRow}"
    tableSchema:
      propertyUrl: "dc:{_name}"
      columns:
        - { name: Well, titles: Number }
        - { titles: { en: [Depth in m] }, valueUrl: "depths/{Depth%20in%20m}" }
        - { name: kind, virtual: true, valueUrl: "kinds/{Number}", aboutUrl: 5 }
        - { name: owner, valueUrl: "owners/{owner" }
  findings:
    - [declared-variables, /aboutUrl]
    - [declared-variables, /tableSchema/columns/2/valueUrl]
    - [template-suspicious, /tableSchema/columns/2/aboutUrl]
    - [template-syntax, /tableSchema/columns/3/valueUrl]
- name: what CSVW tables inherit from their group
  document:
    "@context": http://www.w3.org/ns/csvw
    aboutUrl: "wells/{id}"
    valueUrl: "values/{nowhere}"
    tableSchema: { valueUrl: "v/{id}", columns: [{ name: id }] }
    tables:
      - { url: a.csv }
      - url: b.csv
        aboutUrl: "b/{key}"
        tableSchema: { columns: [{ name: key, valueUrl: null }] }
      - { url: c.csv, tableSchema: { columns: [{ name: ID, valueUrl: c }] } }
      - { url: d.csv, aboutUrl: "d/{any}", tableSchema: d-schema.json }
      - { url: e.csv, aboutUrl: "e/{any}", tableSchema: { columns: [{ name: a }, {}] } }
      - { url: f.csv, suppressOutput: true, tableSchema: { columns: [{ name: a }] } }
  findings: [[declared-variables, /aboutUrl]]
- name: a CSVW schema by itself
  document: { "@context": "http://www.w3.org/ns/csvw", aboutUrl: "{b}", columns: [{ name: a }] }
  findings: [[declared-variables, /aboutUrl]]
- name: Hydra's spellings
  document:
    "@context": { "hydra:template": { "@type": "xsd:string" } }
    "@graph":
      - { "@type": IriTemplate, template: "/w{?a}", mapping: { variable: a } }
      - { "@type": [IriTemplate], template: "/w{?a}", mapping: [{ variable: a }, { variable: b }] }
      - { "hydra:template": "/w{?order[id]}", "hydra:mapping": [{ variable: "order[id]" }] }
      - { "hydra:template": "/w{?order%5Bid%5D}", "hydra:mapping": [{ variable: "order[id]" }] }
      - "@type": ["http://www.w3.org/ns/hydra/core#IriTemplate"]
        "http://www.w3.org/ns/hydra/core#template": [{ "@value": "/w{?a}" }]
        "http://www.w3.org/ns/hydra/core#mapping": []
      - { "@type": IriTemplate, template: { "@value": "/w/{{a}}", "@type": "ex:Mustache" } }
      - { "@type": IriTemplate, template: "/w{?a}", mapping: [{ "@id": "_:elsewhere" }] }
      - { "@type": IriTemplate, template: "/w{?a}" }
      - { "@type": Letter, template: "Dear {" }
  findings:
    - [declared-variables, /@graph/1/mapping/1/variable]
    - [template-syntax, "/@graph/2/hydra:template"]
    - [declared-variables, "/@graph/4/http:~1~1www.w3.org~1ns~1hydra~1core#template/0/@value"]
- name: JSON Home's spellings
  document:
    resources:
      fixed: { href: /wells }
      new: { hrefTemplate: "/wells/{well}", hrefVars: { well: "urn:well" } }
      old: { href-template: "/wells/{wellId}", href-vars: { well_id: "urn:well" } }
      mixed: { hrefTemplate: "/wells/{well}", href-vars: { well: "urn:well", depth: "urn:d" } }
      none: { hrefTemplate: "/wells/{well}" }
      broken: { href-template: "/wells/{well-id}", href-vars: { well-id: "urn:well" } }
  findings:
    - [declared-variables, /resources/old/href-template]
    - [declared-variables, /resources/mixed/href-vars/depth]
    - [declared-variables, /resources/none/hrefTemplate]
    - [template-syntax, /resources/broken/href-template]
- name: a server.json
  document:
    $schema: https://static.modelcontextprotocol.io/schemas/2025-12-11/server.schema.json
    remotes:
      - { url: "{base url}/mcp", variables: { base url: {} } }
      - { url: "https://example.org/{tenant}", variables: { Tenant: {} } }
      - { url: "https://example.org/mcp", variables: { tenant: {} } }
      - { url: "https://example.org/{tenant", variables: { tenant: {} } }
    packages:
      - transport: { url: "http://{HOST}:{--port}/{folder}" }
        environmentVariables: [{ name: HOST }, { name: SPARE }]
        packageArguments: [{ name: --port }]
        runtime_arguments: [{ value_hint: folder }]
      - { transport: { url: "http://localhost:{port}" }, packageArguments: [{ name: --port }] }
      - { transport: { type: stdio } }
  findings:
    - [declared-variables, /remotes/1/url]
    - [declared-variables, /remotes/2/variables/tenant]
    - [server-url, /remotes/3/url]
    - [declared-variables, /packages/1/transport/url]
