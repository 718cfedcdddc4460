import fs from 'node:fs';
import { REFERENCE_FILE, withCurrentFields } from './config-reference';

fs.writeFileSync(REFERENCE_FILE, withCurrentFields(fs.readFileSync(REFERENCE_FILE, 'utf8')));
