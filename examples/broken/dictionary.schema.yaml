$schema: https://json-schema.org/draft/2020-12/schema
type: object
properties:
  lookup:
    type: string
    format: uri-template
    default: https://example.com/dictionary/{term:1}/{term
