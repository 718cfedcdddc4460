export type {
  Catalog,
  ClientNamespace,
  Format,
  FormatValue,
  Key,
  Keys,
  Namespace,
  Namespaces,
  Translate,
  Translator,
} from '../messages/types';
export type { Href } from '../site/types';
