# A valid description with three things that deserve a warning.
openapi: 3.1.0
info:
  title: Bookshop
  version: 1.0.0
servers:
  - url: https://{region}.example.org/v1
    variables:
      region:
        default: eu
        enum: [eu, us]
paths:
  /books/{isbn}:
    parameters:
      - { name: isbn, in: path, required: true, schema: { type: string } }
    get:
      responses:
        "200":
          description: One book
          content:
            application/hal+json:
              schema:
                $ref: "#/components/schemas/Book"
              example:
                title: Tide Tables
                search: /books?lang=en{?title}
                _links:
                  self: { href: /books/9780000000002 }
                  reviews: { href: "/books/9780000000002/reviews{?page}" }
  /authors/:id:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      responses:
        "200":
          description: One author
components:
  schemas:
    Book:
      type: object
      properties:
        title: { type: string }
        search: { type: string, format: uri-template }
