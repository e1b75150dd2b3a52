import com.android.build.api.dsl.LibraryExtension;
import com.android.build.gradle.BaseExtension;
import com.android.build.gradle.api.AndroidSourceSet;
import groovy.json.JsonOutput;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.Project;
import org.gradle.testfixtures.ProjectBuilder;

/** Applies each host's build.gradle under the Android plugin, and prints the settings as JSON. */
public class ApplyScripts {
  public static void main(String[] arguments) {
    // Gradle's threads would keep a failed run alive.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
    File installed = new File(arguments[0]);
    Map<String, Object> older = Map.of("minSdkVersion", 23);
    Map<String, Object> newer = Map.of("minSdkVersion", 26, "compileSdkVersion", "36");
    System.out.println(
        JsonOutput.toJson(
            List.of(
                apply(new File(installed, "android-capacitor"), older),
                apply(new File(installed, "android"), newer))));
    System.exit(0);
  }

  @SuppressWarnings("deprecation") // Only the older source sets can be read back.
  private static Map<String, Object> apply(File module, Map<String, Object> appSettings) {
    Project app = ProjectBuilder.builder().withGradleUserHomeDir(new File("gradle-home")).build();
    appSettings.forEach(app.getExtensions().getExtraProperties()::set);
    ProjectBuilder.builder().withName("capacitor-android").withParent(app).build();
    Project project =
        ProjectBuilder.builder().withName("fileferry").withParent(app).withProjectDir(module).build();
    project.apply(Map.of("from", new File(module, "build.gradle")));

    LibraryExtension android = project.getExtensions().getByType(LibraryExtension.class);
    AndroidSourceSet main = ((BaseExtension) android).getSourceSets().getByName("main");
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("namespace", android.getNamespace());
    settings.put("compileSdk", android.getCompileSdk());
    settings.put("minSdk", android.getDefaultConfig().getMinSdk());
    // As the plugin does after evaluation, in a build with no toolchain.
    ((BaseExtension) android).getCompileOptions().finalizeSourceAndTargetCompatibility(null);
    settings.put("java", android.getCompileOptions().getTargetCompatibility().toString());
    settings.put("encoding", android.getCompileOptions().getEncoding());
    settings.put("manifest", main.getManifest().getSrcFile().getPath());
    settings.put(
        "sources", main.getJava().getSourceFiles().getFiles().stream().map(File::getName).toList());
    settings.put(
        "resources",
        main.getRes().getSourceFiles().getFiles().stream().map(File::getName).sorted().toList());
    settings.put(
        "dependencies",
        project.getConfigurations().getByName("implementation").getDependencies().stream()
            .map(each -> each.getName() + "@" + each.getVersion())
            .toList());
    return settings;
  }
}
