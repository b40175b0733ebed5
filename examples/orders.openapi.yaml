openapi: 3.1.0
info:
  title: Orders
  version: 1.0.0
paths:
  /users/{user-id}/orders:
    get:
      parameters:
        - { name: user-id, in: path, required: true, schema: { type: string } }
        - { name: "page[size]", in: query, schema: { type: integer } }
        - { name: tag, in: query, schema: { type: array } }
        - { name: filter, in: query, style: deepObject, explode: true, schema: { type: object } }
      responses:
        "200":
          description: A user's orders
