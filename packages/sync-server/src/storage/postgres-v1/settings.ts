/**
 * Each function finds its own schema's tables whatever the caller's search path is. Its plans are cached, so
 * one made while the tables were empty must not be a scan. Compiling a plan costs more than any of these probes.
 */
export const settings = 'SET search_path FROM CURRENT SET enable_seqscan = off SET jit = off'
