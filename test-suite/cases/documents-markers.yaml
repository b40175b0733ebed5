- name: a marker silences its object's key, and no other
  document:
    openapi: 3.1.0
    paths: { "/a/{id": { x-lint-ignore: path-syntax }, "/b/{id": { x-lint-ignore: server-url } }
  findings: [[path-syntax, "/paths/~1b~1{id"]]
- name: a list of rules at the root covers the document
  document:
    openapi: 3.1.0
    x-lint-ignore: [path-syntax, server-url, a-rule-of-another-tool]
    servers: [url: "/{v"]
    paths: { "/a/{id": {} }
  findings: []
- name: a marker in a map of names is no entry
  document:
    _links: { x-lint-ignore: hal-templated, a: { href: "/{a}" } }
  findings: []
