export interface MediaObservations {
  /** Seconds of sound: unknown if the file can't be read, or if a script may yet stop it in time. */
  sound: { seconds: number | undefined; loops: boolean };
  /** Of a player whose file loads. A stream's seconds are infinite, and a sound track of mere silence is no sound. */
  recording: { seconds: number; hasSound: boolean; hasPicture: boolean };
}
