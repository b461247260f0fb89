import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "data/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ol: "readonly" } },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": ["error", { property: "innerHTML", message: "Users' text must stay text: use h()." }],
    },
  },
];
