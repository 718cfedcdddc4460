import { initReactI18next } from 'react-i18next/initReactI18next';
import { FALLBACK_LOCALE } from '../../site/settings';
import { getInstance } from './instance';

// react-i18next's `TransWithoutContext` takes its settings from an instance, also when it is given our `t`.
initReactI18next.init(getInstance(FALLBACK_LOCALE, [''], [{ version: '', layers: {} }]));
