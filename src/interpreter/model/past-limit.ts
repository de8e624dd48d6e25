/** Stops the calculation of a beam that is too large for it. The message follows the beam's name. */
export class PastLimit extends Error {}
