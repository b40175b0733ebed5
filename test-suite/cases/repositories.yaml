- name: a description in two files
  files:
    a.yaml: "openapi: 3.1.0\npaths:\n  /jars: { $ref: parts/jar.yaml }\n"
    parts/jar.yaml: "parameters: [{ name: lid, in: path, required: true }]\n"
  findings: [[path-parameters, /parameters/0/name]]
  says: 'parts/jar\.yaml:1:22'
