- name: a description in two files
  files:
    a.yaml: "openapi: 3.1.0\npaths:\n  /jars: { $ref: parts/jar.yaml }\n"
    parts/jar.yaml: "parameters: [{ name: lid, in: path, required: true }]\n"
  findings: [[path-parameters, /parameters/0/name]]
  says: 'parts/jar\.yaml:1:22'
- name: a description whose example closes its brace at the key's indentation
  files:
    a.yaml: "openapi: 3.1.0\nx-example: {\n  \"a\": 1\n}\nservers: [url: '/{v']\n"
  findings: [[server-url, /servers/0/url]]
  says: 'a\.yaml:5:18'
- name: a JSON key twice, where we read it and where we do not
  files:
    a.json: '{"openapi": "3.1.0", "info": {"a": 1, "a": 2}, "paths": {"/b": {}, "\/b": {}}}'
  findings: [[duplicate-key, /paths/~1b]]
- name: references start from a relative $self
  files:
    draft/a.yaml: "openapi: 3.2.0\n$self: ../final/a.yaml\npaths:\n  /a: { $ref: item.yaml }\n"
    draft/item.yaml: "{}"
    final/item.yaml: "servers: [url: '/{v']\n"
  findings: [[server-url, /servers/0/url]]
  says: final/item
- name: a description that is named by its $self
  files:
    a.yaml: "openapi: 3.2.0\n$self: https://example.org/a\npaths:\n  /a: { $ref: 'shared#/x-item' }\n"
    b.yaml: "openapi: 3.2.0\n$self: https://example.org/shared\nx-item: { servers: [url: '/{v'] }\n"
  findings: [[server-url, /x-item/servers/0/url]]
- name: the $id of another input, and the nearer of two
  files:
    v1/a.yaml: "$schema: https://json-schema.org/draft/2020-12/schema\nitems: { $ref: 'urn:link', const: '{' }\n"
    v1/link.yaml: "$id: urn:link\nformat: uri-template\n"
    v2/a.yaml: "$schema: https://json-schema.org/draft/2020-12/schema\nnot: {}\nproperties: { b: { $ref: 'urn:link', const: '{' } }\n"
    v2/link.yaml: "$id: urn:link\ntype: string\n"
  findings: [[template-syntax, /items/const]]
- name: an $id in a file that a later reference loads
  args: [a.yaml]
  files:
    a.yaml: "$schema: https://json-schema.org/draft/2020-12/schema\nallOf: [$ref: link, $ref: defs.yaml]\n"
    defs.yaml: "$defs: { link: { $id: link } }\n"
  findings: []
- name: pointers are read as RFC 6901 has them
  files:
    a.yaml: "$schema: https://json-schema.org/draft/2020-12/schema\nx: [{}, {}]\nm~n: {}\nallOf: [$ref: '#/x/01', $ref: '#/x/', $ref: '#/m~n', $ref: '#/m~0n', $ref: '#/x/1']\n"
  findings:
    [
      [unresolved-ref, /allOf/0/$ref],
      [unresolved-ref, /allOf/1/$ref],
      [unresolved-ref, /allOf/2/$ref],
    ]
- name: a link's references start from the real file
  setup: ln -s z/a.yaml a.yaml
  args: [a.yaml]
  files:
    z/a.yaml: "openapi: 3.1.0\npaths:\n  /a: { $ref: item.yaml }\n"
    z/item.yaml: "{}"
    item.yaml: "servers: [url: '/{v']\n"
  findings: []
- name: a fragment two references deep, named from its own folder
  folder: parts
  args: [--ignore-unknown, get.yaml]
  files:
    .git/HEAD: ""
    a.yaml: "openapi: 3.1.0\npaths:\n  /{b: {}\n  /a: { $ref: parts/item.json }\n"
    parts/item.json: '{"get": {"$ref": ".\/get.yaml"}}'
    parts/get.yaml: "servers: [url: '/{v']\n"
  findings: [[server-url, /servers/0/url]]
- name: globs that exclude, and folders with signs in their names
  args: ["app/(shop)/[id]/*.yaml", "**/(blog)/**", "!**/old"]
  files:
    app/(shop)/[id]/a.yaml: "openapi: 3.1.0\npaths: { '/{a': {} }\n"
    app/(blog)/b.yaml: "openapi: 3.1.0\npaths: { '/{b': {} }\n"
    app/(blog)/old/c.yaml: "openapi: 3.1.0\npaths: { '/{c': {} }\n"
    app/blog/d.yaml: "openapi: 3.1.0\npaths: { '/{d': {} }\n"
  findings: [[path-syntax, "/paths/~1{a"], [path-syntax, "/paths/~1{b"]]
- name: a marker silences the rules that need the file
  files:
    a.json: '{"openapi": "3.1.0", "paths": {"/a": {}, "/a": {"x-lint-ignore": ["duplicate-key", "unresolved-ref"], "$ref": "#/b"}}}'
  findings: []
- name: a document's first word in escapes
  files:
    a.json: '{"\u005flinks": {"a": {"href": "/{a}"}}}'
  findings: [[hal-templated, /_links/a/href]]
