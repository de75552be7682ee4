// The imports stand in this folder, because only its node_modules holds these versions of Vite.
export const VITES = { 6: () => import("vite6"), 7: () => import("vite7"), 8: () => import("vite8") };
