import cls from 'cls-hooked';
import { describeNamespaces } from './contract.js';

describeNamespaces('cls-hooked', cls);
