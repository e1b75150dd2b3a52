// The little that expo-sqlite's web build takes from Expo and React Native. None of it touches a database.
export const Platform = { OS: 'web' };
export class NativeModule {}
export class UnavailabilityError extends Error {}
export class Asset {}
export const registerWebModule = (Module) => new Module();
export const requireNativeModule = undefined;
