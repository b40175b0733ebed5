export const HTTP_METHODS = "GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE";

export const HTTP_METHOD = new RegExp(`^(?:${HTTP_METHODS})$`);

/** The start of a route such as "GET /users". */
export const METHOD_PREFIX = new RegExp(`^(?:${HTTP_METHODS}) `);
