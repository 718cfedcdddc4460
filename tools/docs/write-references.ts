import fs from 'node:fs';
import { configJsonSchema } from '../config/read';
import { API_FILE, apiReference } from './api-reference';
import { REFERENCE_FILE, withCurrentFields } from './config-reference';

fs.writeFileSync(REFERENCE_FILE, withCurrentFields(fs.readFileSync(REFERENCE_FILE, 'utf8')));
fs.writeFileSync('i18n/config.schema.json', configJsonSchema());
fs.writeFileSync(API_FILE, apiReference());
