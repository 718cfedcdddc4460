export {
  fieldError,
  fieldErrorOf,
  message,
  plainCharacters,
  readNumber,
  resolverFor,
  validate,
  type FieldError,
  type FormState,
  type MessageKey,
  type Schema,
} from '../forms/validation';
