// A PocketBase migration: notes that only their owner can see or change, and a user for each scenario.
migrate((app) => {
  const users = app.findCollectionByNameOrId('users');
  const isOwner = 'owner = @request.auth.id';
  app.save(
    new Collection({
      type: 'base',
      name: 'notes',
      ...Object.fromEntries(
        ['list', 'view', 'create', 'update', 'delete'].map((rule) => [`${rule}Rule`, isOwner]),
      ),
      fields: [
        { type: 'text', name: 'title' },
        { type: 'bool', name: 'done' },
        { type: 'relation', name: 'owner', collectionId: users.id, maxSelect: 1, required: true },
        { type: 'autodate', name: 'updated', onCreate: true, onUpdate: true },
      ],
    }),
  );
  for (const name of ['pages', 'ids', 'expiring', 'first', 'second']) {
    const user = new Record(users, { email: `${name}@example.com` });
    user.setPassword('long enough');
    app.save(user);
  }
  // Without a superuser, PocketBase opens its installer in a browser.
  const superuser = new Record(app.findCollectionByNameOrId('_superusers'), { email: 'admin@example.com' });
  superuser.setPassword('long enough');
  app.save(superuser);
});
