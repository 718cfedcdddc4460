/** The options of `t` that only i18next has. A client component that uses one is given i18next. */
export const I18NEXT_OPTIONS = new Set(
  `lng lngs fallbackLng replace returnDetails keyPrefix keySeparator nsSeparator interpolation
  skipInterpolation postProcess nest defaultValue_zero defaultValue_one defaultValue_other`.split(
    /\s+/,
  ),
);
