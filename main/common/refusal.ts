/** Why something was not done, in words fit for an operator. A function that may refuse gives `Refusal | undefined`. */
export type Refusal = string;
