/** Why a fix can't be made, as a sentence without its full stop. With none, the fix just does not apply. */
export class Refusal extends Error {}
