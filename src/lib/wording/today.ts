/** In the user's own time zone. Sweden writes dates as YYYY-MM-DD. */
export const today = (): string => new Date().toLocaleDateString('sv-SE');
