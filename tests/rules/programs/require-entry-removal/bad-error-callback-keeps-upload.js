const uploads = {};

export function upload(storage, id, file, done) {
  uploads[id] = file; // expect
  storage.put(file, (error) => {
    if (error) return done(error);
    delete uploads[id];
    done(null);
  });
}
export const isUploading = (id) => id in uploads;
