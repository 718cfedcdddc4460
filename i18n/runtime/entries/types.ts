export type { Catalog } from '../messages/tree';
export type {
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
