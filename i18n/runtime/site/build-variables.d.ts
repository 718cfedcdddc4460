// Every `I18N_*` variable that the code reads. The Next plugin sets them for each build, and the
// bundler then drops the code that a site does not use. A switch is '1' for on.

declare namespace NodeJS {
  interface ProcessEnv {
    /** Switch: the answer to an action can add an entry to the history, which on Next 16.0 it cannot. */
    I18N_ACTIONS_PUSH?: string;
    /** Next's `basePath`. */
    I18N_BASE_PATH?: string;
    /** Switch: `I18N_REMOTE_URL` was set for the build, so prerendered pages can follow it. */
    I18N_BUILT_WITH_REMOTE?: string;
    /** `cleanUrls` in config.json, or the layout's default for it. */
    I18N_CLEAN_URLS?: string;
    /** Switch: the default language's addresses redirect a visitor who has chosen another language. */
    I18N_DEFAULT_REDIRECTS?: string;
    /** Switch: `cleanUrls` is `default`, so the fallback language has no prefix. */
    I18N_DEFAULT_URLS?: string;
    /** Switch: some language has a domain of its own. You may set it, to turn domains on or off. */
    I18N_DOMAINS?: string;
    /** Switch: the site is built into plain files, with `output: 'export'`. */
    I18N_EXPORT?: string;
    /** Switch: Next keeps the tree of an earlier language in the page, as with Cache Components. */
    I18N_HIDDEN_TREES?: string;
    /** The name of the language's folder in app/: `locale`, or `lng` or `lang` in an app that has moved in. */
    I18N_LOCALE_PARAM?: string;
    /** Switch: the site has app/manifest.ts. */
    I18N_MANIFEST?: string;
    /** Switch: config.json has translated `paths`. */
    I18N_PATHS?: string;
    /** Switch: some language has a `prefix` of its own. */
    I18N_PREFIXES?: string;
    /** Switch: the pages stand under app/[locale]/. */
    I18N_PRERENDERED?: string;
    /** Yours to set, and read at run time: the address of live translations. */
    I18N_REMOTE_URL?: string;
    /** Switch: pseudo-locales and the inspector. On in `dev`; set it for a review build. */
    I18N_REVIEW?: string;
    /** A hash of the catalogs, which lets a browser keep them for good. */
    I18N_REVISION?: string;
    /** The share images of app/, as JSON: each one's folder and name, the deepest first. */
    I18N_FOLDER_IMAGES?: string;
    /** Switch: some share image is made by code, and so needs a language in its address. */
    I18N_SHARE_IMAGES?: string;
    /** The `version` of package.json, which the inspector shows. */
    I18N_SITE_VERSION?: string;
    /** Switch: Next's `trailingSlash`. */
    I18N_TRAILING_SLASH?: string;
  }
}
