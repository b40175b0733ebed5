- name: a schema that names no dialect
  document:
    { type: object, properties: { next: { type: string, format: uri-template, default: "/p{?n" } } }
  findings: [[template-syntax, /properties/next/default]]
- name: definitions that name no dialect
  document: { definitions: { home: { format: uri, examples: ["https://example.org/{user}"] } } }
  findings: [[format-mismatch, /definitions/home/examples/0]]
- name: a schema in the dialect of OpenAPI 3.2
  document:
    {
      $schema: "https://spec.openapis.org/oas/3.2/dialect/2025-09-17",
      format: uri-template,
      const: "/p{?n",
    }
  findings: [[template-syntax, /const]]
- name: in OpenAPI 3.0, only the target of a reference counts
  document:
    openapi: 3.0.3
    components: &components
      schemas:
        Text: { type: string }
        Link: { type: string, format: uri-template }
        Formatted: { $ref: "#/components/schemas/Text", format: uri-template, example: "{a" }
        Valued: { $ref: "#/components/schemas/Link", default: "{b" }
        Page:
          properties:
            text: { $ref: "#/components/schemas/Text", format: uri-template }
            link: { $ref: "#/components/schemas/Link", format: email }
          example: { text: "{c", link: "{d" }
  findings: [[template-syntax, /components/schemas/Page/example/link]]
- name: in OpenAPI 3.1, the members beside a reference count too
  document: { openapi: 3.1.0, components: *components }
  findings:
    - [template-syntax, /components/schemas/Formatted/example]
    - [template-syntax, /components/schemas/Valued/default]
    - [template-syntax, /components/schemas/Page/example/text]
    - [template-syntax, /components/schemas/Page/example/link]
- name: in draft-07, a format beside a reference is ignored, and a default is still used
  document:
    $schema: "http://json-schema.org/draft-07/schema#"
    $ref: "#/definitions/text"
    definitions:
      text: { type: string }
      link: { format: uri-template }
      formatted: { $ref: "#/definitions/text", format: uri-template, default: "{a" }
      valued: { $ref: "#/definitions/link", default: "{b" }
  findings: [[template-syntax, /definitions/valued/default]]
