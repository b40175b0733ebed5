// One document of each kind, with a fault or two to mend.
import type { DocumentKind } from "@uri-template-lint/documents";

export interface Example {
  readonly kind: DocumentKind;
  /** The kind's name on the page. */
  readonly title: string;
  readonly text: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    kind: "openapi",
    title: "OpenAPI",
    text: `openapi: 3.1.0
info: { title: Bookshop, version: 1.0.0 }
servers:
  - url: https://{regoin}.example.org/v1
    variables:
      region: { default: eu, enum: [eu, us] }
paths:
  /books:
    get:
      parameters:
        - { name: q, in: query, schema: { type: string }, example: sea }
        - { name: tag, in: query, schema: { type: array } }
      responses:
        "200": { description: The books that match }
  /authors/:id:
    get:
      parameters:
        - name: id
          in: path
          required: true
          schema: { type: string }
      responses:
        "200": { description: One author }
`,
  },
  {
    kind: "asyncapi",
    title: "AsyncAPI",
    text: `asyncapi: 3.0.0
info: { title: Greenhouse, version: 1.0.0 }
servers:
  broker:
    host: "{site}.example.org"
    protocol: mqtt
    variables:
      site: { default: north }
channels:
  moisture:
    address: beds/{bedID}/moisture
    parameters:
      bedId: { description: The bed that was measured }
  vents:
    address: vents/{vent/angle
    parameters:
      vent: { enum: [roof, side] }
`,
  },
  {
    kind: "json-schema",
    title: "JSON Schema",
    text: `$schema: https://json-schema.org/draft/2020-12/schema
title: Settings of a dictionary
type: object
properties:
  lookup:
    type: string
    format: uri-template
    default: https://example.org/words/{term:1}/{term
    examples:
      - https://example.org/search{?term,lang}
      - https://example.org/words/{{term}}
`,
  },
  {
    kind: "hal",
    title: "HAL",
    text: `{
  "_links": {
    "self": { "href": "/orders" },
    "order": { "href": "/orders/{id}", "templated": true },
    "page": { "href": "/orders{?page, size}", "templated": true },
    "find": { "href": "/orders{?sort-by}", "templated": true }
  },
  "total": 42
}
`,
  },
  {
    kind: "mcp",
    title: "MCP resources",
    text: `{
  "resourceTemplates": [
    { "name": "note", "uriTemplate": "notes://{id}" },
    { "name": "revision", "uriTemplate": "notes://{id}/{rev?}" },
    { "name": "search", "uriTemplate": "notes://search{?q,limit}" }
  ]
}
`,
  },
  {
    kind: "mcp-server",
    title: "MCP server.json",
    text: `{
  "$schema": "https://static.modelcontextprotocol.io/schemas/2025-12-11/server.schema.json",
  "name": "org.example/notes",
  "description": "A team's notes",
  "version": "1.0.0",
  "remotes": [
    {
      "type": "streamable-http",
      "url": "https://{teamId}.example.org/mcp",
      "variables": { "team_id": { "isRequired": true } }
    }
  ]
}
`,
  },
  {
    kind: "wot",
    title: "Web of Things",
    text: `{
  "@context": "https://www.w3.org/2022/wot/td/v1.1",
  "title": "Rain gauge",
  "securityDefinitions": { "open": { "scheme": "nosec" } },
  "security": "open",
  "properties": {
    "rainfall": {
      "type": "number",
      "uriVariables": {
        "since": { "type": "string" },
        "unit": { "enum": ["mm", "in"] }
      },
      "forms": [{ "href": "https://example.org/rain{?since,units}" }]
    }
  }
}
`,
  },
  {
    kind: "csvw",
    title: "CSVW",
    text: `{
  "@context": "http://www.w3.org/ns/csvw",
  "url": "lighthouses.csv",
  "tableSchema": {
    "aboutUrl": "https://example.org/lighthouses/{Code}",
    "columns": [
      { "name": "code" },
      { "name": "coast", "valueUrl": "https://example.org/coasts/{coast}" },
      { "name": "height", "propertyUrl": "schema:{_name}" }
    ]
  }
}
`,
  },
  {
    kind: "hydra",
    title: "Hydra",
    text: `{
  "@context": "http://www.w3.org/ns/hydra/context.jsonld",
  "@id": "/recipes",
  "@type": "Collection",
  "search": {
    "@type": "IriTemplate",
    "template": "/recipes{?cuisine,ingredients}",
    "mapping": [
      { "variable": "cuisine", "property": "schema:recipeCuisine" },
      { "variable": "ingredient", "property": "schema:recipeIngredient" }
    ]
  }
}
`,
  },
  {
    kind: "json-home",
    title: "JSON Home",
    text: `{
  "api": { "title": "Ferries" },
  "resources": {
    "https://example.org/rel/sailings": {
      "hrefTemplate": "/ports/{port}/sailings{?date",
      "hrefVars": {
        "port": "https://example.org/param/port",
        "date": "https://example.org/param/date"
      }
    }
  }
}
`,
  },
  {
    kind: "links",
    title: "Templated links",
    text: `{
  "title": "Coastline tiles",
  "links": [
    { "rel": "self", "href": "https://example.org/tiles" },
    {
      "rel": "item",
      "href": "https://example.org/tiles/{tileMatrix}/{tileRow/{tileCol}",
      "templated": true
    }
  ]
}
`,
  },
];
