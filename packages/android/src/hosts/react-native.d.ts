// The two members in use. React Native is too large to install only for its types.
declare module 'react-native' {
  export const Platform: { readonly OS: string };
  export const TurboModuleRegistry: { get<Module>(name: string): Module | null };
}
