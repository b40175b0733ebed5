// The general libraries that depart from RFC 6570. The tests hold each claim to the library itself.
import { HYPHENS, PUNCTUATION } from "./mask.ts";
import { rfc6570With } from "./rfc6570.ts";

const ANY = { inNames: PUNCTUATION, anyLiteral: true };

/** The `expandUrlTemplate` that is generated into each Azure SDK client. */
export const azure = rfc6570With({ accepts: ANY });

export const urlTemplate = rfc6570With({
  accepts: { inNames: PUNCTUATION },
  tolerates: ANY,
  encodesNames: true,
});

export const uriTemplates = rfc6570With({
  accepts: { inNames: PUNCTUATION },
  tolerates: ANY,
});

export const uriTemplateLite = rfc6570With({
  accepts: { inNames: HYPHENS },
  tolerates: { inNames: HYPHENS, anyLiteral: true },
  reencodes: true,
});

export const strictReencoding = rfc6570With({ reencodes: true });
