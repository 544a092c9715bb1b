import { html as untypedHtml } from 'uhtml'

/** uhtml's template tag. It has a type of its own, since uhtml's declarations do not compile under `strict`. */
export const html: (strings: TemplateStringsArray, ...values: unknown[]) => object = untypedHtml
