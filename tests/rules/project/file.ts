// RuleTester lints its cases under this name.
export {};
