/** Why a function is left out: a clause in plain ASCII, such as "its parameters have no types". */
export class Unreadable extends Error {}
