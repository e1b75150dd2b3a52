import { type CodegenTypes, type TurboModule, TurboModuleRegistry } from 'react-native';

/** An event of the Java core: its name, and its payload as JSON. */
export type BridgeEvent = { name: string; json: string };

/** The native module, as React Native's codegen reads it. Every ability travels through `call`. */
export interface Spec extends TurboModule {
  call(method: string, json: string): Promise<string>;
  readonly onEvent: CodegenTypes.EventEmitter<BridgeEvent>;
}

export default TurboModuleRegistry.get<Spec>('Fileferry');
