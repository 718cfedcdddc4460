import { testDeployment } from '../tools/testing';

testDeployment();
