export { useForm } from '../forms/use-form';
