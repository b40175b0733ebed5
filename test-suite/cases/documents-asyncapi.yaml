- name: AsyncAPI 3 addresses
  document:
    asyncapi: 3.0.0
    channels:
      "{an id": { address: "tanks/{tank-no}/level", parameters: { tank-no: {} } }
      mqtt: { address: "tanks/+/#" }
      amqp: { address: "#.tanks.#.low" }
      nats: { address: "tanks.*.>" }
      shared: { address: "$share/pumps/tanks" }
      late: { address: null, parameters: {} }
      deployed: { address: "${app.stage:dev}.tanks.{no}", parameters: { no: {} } }
      open: { address: "tanks/{no/level", parameters: { no: {} } }
      nested: { address: "tanks/{{no}}", parameters: { no: {} } }
      empty: { address: "tanks/{}" }
      unquoted: { address: { no: null } }
      query: { address: "tanks?token={token}" }
      fragment: { address: "tanks#level" }
  findings:
    - [channel-syntax, /channels/open/address]
    - [channel-syntax, /channels/nested/address]
    - [channel-syntax, /channels/empty/address]
    - [channel-syntax, /channels/unquoted/address]
    - [channel-query-or-fragment, /channels/query/address]
    - [channel-query-or-fragment, /channels/fragment/address]
- name: AsyncAPI 3 parameters, one finding for each fault
  document:
    asyncapi: 3.1.0
    channels:
      missing: { address: "tanks.{no}.{no}" }
      spelt: { address: "tanks.{tankNo}", parameters: { tank_no: {} } }
      renamed: { address: "tanks.{serial}", parameters: { no: {} } }
      operator: { address: "tanks/{+no}", parameters: { no: {} } }
      spare: { address: "tanks/:no", parameters: { no: {} } }
      "tanks/{no}": { parameters: { no: {} } }
      once: { $ref: "#/components/channels/held" }
      twice: { $ref: "#/components/channels/held" }
    components:
      channels:
        held: { address: "{a}.{b}", parameters: { a: { $ref: "#/components/parameters/a" } } }
      parameters: { a: {} }
  findings:
    - [channel-parameters, /channels/missing/address]
    - [channel-parameters, /channels/spelt/address]
    - [channel-parameters, /channels/renamed/address]
    - [channel-parameters, /channels/operator/address]
    - [channel-parameters, /channels/spare/parameters/no]
    - [channel-parameters, "/channels/tanks~1{no}/parameters"]
    - [channel-parameters, /components/channels/held/address]
- name: AsyncAPI 2 keys, which may use RFC 6570
  document:
    asyncapi: 2.6.0
    channels:
      "tanks/{tank-no}": { parameters: { tank-no: {} } }
      "files/{+path}{.a,b}": { parameters: { path: {}, a: {}, b: {} } }
      "held/{no}": { $ref: "#/components/channels/{only an id" }
      "held/{serial}": { $ref: "#/components/channels/{only an id" }
      "map/{no}": { parameters: { $ref: "#/components/parameters" } }
      "bare/{no}": null
      "search{?q}": { parameters: { q: {} } }
      "tanks}": {}
    components:
      channels: { "{only an id": { parameters: { no: {} } } }
      parameters: { no: { schema: { type: string } } }
  findings:
    - [channel-parameters, "/channels/held~1{serial}"]
    - [channel-parameters, "/channels/bare~1{no}"]
    - [channel-query-or-fragment, "/channels/search{?q}"]
    - [channel-syntax, "/channels/tanks}"]
- name: AsyncAPI servers
  document:
    asyncapi: 3.0.0
    servers:
      shared:
        host: "{zone}.example.org"
        pathname: "/{tier}"
        variables: { zone: { enum: [a], default: b }, tier: {} }
      list: { host: "a.example.org:9092, b.example.org:9092" }
      spelt: { host: example.org, pathname: "/{teir_name}", variables: { tier_name: {} } }
      spare: { host: example.org, pathname: /v1, variables: { tier: {} } }
      open: { host: "{zone.example.org", pathname: /v1, variables: { zone: {} } }
      deployed: { host: "${BROKER_HOST}:9092" }
      held: { $ref: "#/components/servers/held" }
    components: { servers: { held: { host: "example.org:{port}" } } }
  findings:
    - [server-variables, /servers/spelt/pathname]
    - [server-variable-advice, /servers/spare/variables/tier]
    - [server-url, /servers/open/host]
    - [server-variable-advice, /servers/deployed/host]
    - [server-variables, /components/servers/held/host]
- name: AsyncAPI locations
  document:
    asyncapi: 3.0.0
    channels:
      a:
        address: "{a}{b}{c}"
        parameters:
          a: { location: $message.header }
          b: { location: "$message.payload#/a~1b" }
          c: { location: "$message.payload#id" }
        messages: { m: { traits: [{ correlationId: { location: "$message.headers#/id" } }] } }
    operations: { ask: { reply: { address: { location: "$request.header#/to" } } } }
    components:
      correlationIds: { a: { location: "$message.header#/a~b" }, b: { location: $message } }
  findings:
    - [runtime-expression, /channels/a/parameters/c/location]
    - [runtime-expression, /channels/a/messages/m/traits/0/correlationId/location]
    - [runtime-expression, /operations/ask/reply/address/location]
    - [runtime-expression, /components/correlationIds/a/location]
    - [runtime-expression, /components/correlationIds/b/location]
- name: AsyncAPI 2 schemas and examples
  document:
    asyncapi: 2.4.0
    channels:
      a:
        publish:
          message:
            oneOf:
              - payload: { properties: { next: { format: uri-template } } }
                headers: { properties: { to: { format: uri-template } } }
                examples: [{ payload: { next: "/{a", note: "{" }, headers: { to: "/{b" } }]
              - schemaFormat: application/vnd.apache.avro;version=1.9.0
                payload: { format: uri-template, default: "{" }
  findings:
    - [template-syntax, /channels/a/publish/message/oneOf/0/examples/0/payload/next]
    - [template-syntax, /channels/a/publish/message/oneOf/0/examples/0/headers/to]
- name: AsyncAPI 3 schemas that name their format
  document:
    asyncapi: 3.0.0
    components:
      schemas:
        json:
          schemaFormat: application/schema+json;version=draft-07
          schema: { format: uri-template, default: "{a" }
        avro:
          schemaFormat: application/vnd.apache.avro;version=1.9.0
          schema: { format: uri-template, default: "{a" }
      messages:
        m: { payload: { $ref: "#/components/schemas/json" }, examples: [{ payload: "{b" }] }
  findings:
    - [template-syntax, /components/schemas/json/schema/default]
    - [template-syntax, /components/messages/m/examples/0/payload]
