import { errorUnless, warning } from '../finding.ts';
import { isComputed } from '../project/resources.ts';
import type { Scope } from '../project/scope.ts';
import { ANDROIDX_CLASS, SUPPORT_CLASS } from '../providers/classify.ts';
import type { Provider } from '../providers/inspect.ts';
import type { Finding } from '../report.ts';

/** The faults of one provider's own attributes. A value that Gradle fills in is never held against it. */
export function* checkProvider(
  { declaration, kind, doubt }: Provider,
  { isMerged }: Scope,
): Generator<Finding> {
  const { name, site, exported, grantUriPermissions, grantPaths, authorities } = declaration;
  if (kind === 'other') return;
  const crash = errorUnless(doubt);

  if (kind === 'private' && exported === true) {
    yield crash(
      'exported-private-provider',
      site,
      `${name} is exported, so the app crashes at start with "Provider must not be exported".`,
      'Set android:exported="false". Other apps get access through grants.',
    );
  }
  if (kind === 'private' && !grantUriPermissions && grantPaths.length === 0) {
    yield crash(
      'provider-does-not-grant',
      site,
      `${name} cannot grant access, so the app crashes at start with "Provider must grant uri permissions".`,
      'Set android:grantUriPermissions="true".',
    );
  }
  if (kind === 'public' && !exported) {
    yield crash(
      'public-provider-not-exported',
      site,
      `${name} is a public provider that is not exported, so the app crashes at start.`,
      'Set android:exported="true", or use a private FileProvider.',
    );
  }
  if (authorities.length === 0) {
    yield crash(
      'missing-authority',
      site,
      `${name} has no android:authorities, so the app cannot be installed.`,
      `Add android:authorities="\${applicationId}.files".`,
    );
  }
  const fixed = authorities.find((authority) => !isComputed(authority));
  if (fixed && !isMerged) {
    yield warning(
      'fixed-authority',
      site,
      `The authority "${fixed}" is fixed, so no two apps or build variants that have it install side by side.`,
      `Derive it from the application id: android:authorities="\${applicationId}.${fixed.split('.').pop()}".`,
    );
  }
  // It is of another kind when the app has its own copy of the class.
  if (name === SUPPORT_CLASS && kind === 'private') {
    yield warning(
      'support-library-class',
      site,
      `${SUPPORT_CLASS} is from the old support library. Without Jetifier, an AndroidX app crashes at start.`,
      `Use ${ANDROIDX_CLASS}. The name of the meta-data stays as it is.`,
    );
  }
}
