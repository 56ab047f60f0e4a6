// A student's work against a solved variant.
export { type Grade, grade } from './grade.js';
